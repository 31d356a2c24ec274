package dev.taut.problem.crashing.exact;

import dev.taut.check.ProofTree;
import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.problem.crashing.bound.Windows;
import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.check.EventWindows;
import dev.taut.problem.crashing.check.SlotBound;
import dev.taut.problem.crashing.check.WindowRules;
import dev.taut.scheduling.ProofWriter;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the search did with one subproblem, from which a proof by cases is written. */
final class Trace {
  /** The prices that gave its bound, or its parent's. */
  Node.Obj best;

  /** The prices by which its windows were narrowed, and what was left. */
  Node.Obj own;

  @Nullable Windows narrowed;
  Branching.Split split = Branching.Split.NONE;
  List<Trace> sides = List.of();

  Trace(Node.Obj inherited) {
    best = inherited;
    own = inherited;
  }

  /** Returns the evidence of the tree that starts here. An open subproblem is a leaf. */
  Optional<Node.Obj> evidence(Activities forwards) {
    IdentityHashMap<Node.Obj, Integer> numbers = new IdentityHashMap<>();
    numbers.put(best, 0);
    List<Node> leaves = new ArrayList<>(List.of(best));
    WindowRules rules =
        new WindowRules(new SlotBound(forwards, Fields.of(best)), (windows, number) -> {});
    ToIntFunction<Node.Obj> numberOf =
        prices ->
            numbers.computeIfAbsent(
                prices,
                added -> {
                  leaves.add(added);
                  return leaves.size() - 1;
                });
    return rules
        .root()
        .flatMap(
            root ->
                ProofWriter.steps(
                    root,
                    rules,
                    (open, proof) -> advise(open, proof, numberOf),
                    ProofTree.MOST_NUMBERS))
        .map(
            steps -> Node.object().put("leaves", new Node.Arr(leaves)).put("steps", steps).build());
  }

  /** Follows the search down to the first of its cuts that passes through the case. */
  private void advise(EventWindows open, ProofWriter proof, ToIntFunction<Node.Obj> numberOf) {
    Trace at = this;
    while (at.narrowed != null) {
      Windows kept = at.narrowed;
      if (IntStream.range(0, kept.events())
          .anyMatch(
              event ->
                  open.last()[event] < kept.first(event)
                      || open.first()[event] > kept.last(event))) {
        proof.add(WindowRules.LEAF).add(numberOf.applyAsInt(at.own));
        return;
      }
      for (int event = 0; event < kept.events(); event++) {
        if (open.first()[event] < kept.first(event) || open.last()[event] > kept.last(event)) {
          proof
              .add(WindowRules.SPLIT)
              .add(event)
              .add(
                  open.first()[event] < kept.first(event)
                      ? kept.first(event) - 1L
                      : kept.last(event));
          return;
        }
      }
      int event = at.split.event();
      if (at.sides.isEmpty()) {
        break;
      }
      if (open.first()[event] <= at.split.time() && at.split.time() < open.last()[event]) {
        proof.add(WindowRules.SPLIT).add(event).add(at.split.time());
        return;
      }
      at = at.sides.get(open.first()[event] > at.split.time() ? 1 : 0);
    }
    proof.add(WindowRules.LEAF).add(numberOf.applyAsInt(at.best));
  }
}
