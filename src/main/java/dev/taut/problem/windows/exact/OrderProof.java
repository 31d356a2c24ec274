package dev.taut.problem.windows.exact;

import dev.taut.check.ProofTree;
import dev.taut.check.Tolerance;
import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.problem.windows.WindowsInstance;
import dev.taut.problem.windows.WindowsInstance.Job;
import dev.taut.problem.windows.bound.PreemptiveBound;
import dev.taut.problem.windows.bound.PreemptiveRelaxation;
import dev.taut.problem.windows.check.OrderRules;
import dev.taut.problem.windows.check.PriceCertificate;
import dev.taut.problem.windows.feasibility.CrowdedStretch;
import dev.taut.problem.windows.timing.DueDateOrder;
import dev.taut.problem.windows.timing.Jobs;
import dev.taut.scheduling.NumberPacker;
import dev.taut.solver.Context;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Proves a bound by a tree on nested pairs, which it grows where the bound is weakest. Jobs whose
 * windows have come apart are proved apart.
 */
final class OrderProof {
  /** Numbers in all leaves' prices: some tens of megabytes, or a blink's work. */
  static final long MOST_NUMBERS = 2_400_000;

  static final long CHEAP_NUMBERS = 3_000;

  private final double exponent;
  private long numbers;

  /** A case, and the least cost that its subtree proves so far. */
  private final class Branch {
    final OrderRules.Case open;
    double bound;
    int rule = OrderRules.PRICES;
    int[] arguments = {};
    List<Branch> parts = List.of();
    List<PairTree.Pair> conflicts = List.of();
    Node.Obj leaf = Node.object().build();
    boolean isFinal;

    Branch(OrderRules.Case open) {
      this.open = open;
      int place = placeOfAGap(open.jobs);
      Optional<Job> shut = open.jobs.stream().filter(job -> job.due() <= job.release()).findAny();
      if (shut.isPresent()) {
        overload(
            Node.object().put("from", shut.get().release()).put("to", shut.get().due()).build());
      } else if (place > 0) {
        adopt(OrderRules.PARTS, open.parts(place).stream().map(Branch::new).toList(), place - 1);
      } else {
        Jobs jobs = Jobs.of(open.jobs, exponent);
        CrowdedStretch.find(jobs)
            .ifPresentOrElse(crowded -> overload(crowded.evidence()), () -> relax(jobs));
      }
    }

    private void overload(Node.Obj evidence) {
      rule = OrderRules.OVERLOAD;
      leaf = evidence;
      bound = Double.POSITIVE_INFINITY;
      isFinal = true;
    }

    private void relax(Jobs jobs) {
      PreemptiveRelaxation.Optimum relaxed =
          new PreemptiveRelaxation(jobs).solve(jobs.release, jobs.due, () -> true);
      leaf = PreemptiveBound.evidence(jobs, relaxed);
      bound = PriceCertificate.recheck(open.jobs, exponent, Fields.of(leaf)).bound();
      DueDateOrder dispatch = new DueDateOrder(jobs);
      dispatch.run(jobs.release, jobs.due, relaxed.durations());
      conflicts =
          PairTree.conflicts(jobs, dispatch, jobs.release, jobs.due).stream()
              .map(
                  pair ->
                      new PairTree.Pair(
                          open.jobs.indexOf(jobs.source.get(pair.outer())),
                          open.jobs.indexOf(jobs.source.get(pair.inner()))))
              .toList();
      isFinal = conflicts.isEmpty();
    }

    private void adopt(int by, List<Branch> children, int... values) {
      rule = by;
      parts = children;
      arguments = values;
      leaf = Node.object().build();
      update();
    }

    private void update() {
      Branch one = parts.get(0);
      Branch other = parts.get(1);
      bound = rule == OrderRules.PARTS ? one.bound + other.bound : Math.min(one.bound, other.bound);
      isFinal =
          rule == OrderRules.PARTS
              ? (one.isFinal && other.isFinal) || Double.isInfinite(bound)
              : weakest().isFinal;
    }

    /** Of two parts the smaller is finished first, since that is cheaper. */
    private Branch weakest() {
      return Collections.min(
          parts,
          rule == OrderRules.PARTS
              ? Comparator.<Branch, Boolean>comparing(part -> part.isFinal)
                  .thenComparingInt(part -> part.open.jobs.size())
              : Comparator.comparingDouble(part -> part.bound));
    }

    /** Splits one leaf, on the pair that raises both sides most. */
    void grow(double gap) {
      if (!parts.isEmpty()) {
        weakest().grow(gap);
        update();
        return;
      }
      double before = bound;
      double best = -1;
      for (PairTree.Pair pair : conflicts) {
        List<Branch> sides =
            List.of(
                new Branch(open.ordered(pair.outer(), pair.inner())),
                new Branch(open.ordered(pair.inner(), pair.outer())));
        double score =
            sides.stream()
                .mapToDouble(
                    side ->
                        Math.min(1, Math.max(0, side.bound - before) / gap) + PairTree.LEAST_GAIN)
                .reduce(1, (one, other) -> one * other);
        if (score > best) {
          best = score;
          adopt(OrderRules.PAIR, sides, pair.outer(), pair.inner());
        }
      }
      numbers += open.jobs.size();
    }

    void write(NumberPacker steps, Map<Node, Integer> leaves) {
      steps.add(rule);
      IntStream.of(arguments).forEach(steps::add);
      if (parts.isEmpty()) {
        steps.add(leaves.computeIfAbsent(leaf, added -> leaves.size()));
      }
      parts.forEach(part -> part.write(steps, leaves));
    }
  }

  private OrderProof(double exponent) {
    this.exponent = exponent;
  }

  /**
   * Certifies what it reaches within so many numbers, and in most of the time that is left. Returns
   * whether that is the optimum.
   */
  static boolean certify(WindowsInstance instance, long mostNumbers, Context context) {
    OrderProof proof = new OrderProof(instance.exponent());
    Branch root = proof.new Branch(OrderRules.Case.of(instance));
    double stopAt = context.secondsLeft() / 5;
    while (!root.isFinal
        && root.bound < context.bestObjective() - Tolerance.amount(root.bound) / 2
        && proof.numbers < mostNumbers
        && context.proceed()
        && context.secondsLeft() >= stopAt) {
      root.grow(Math.min(context.bestObjective(), 2 * root.bound + 1) - root.bound);
    }
    NumberPacker steps = new NumberPacker();
    Map<Node, Integer> leaves = new LinkedHashMap<>();
    root.write(steps, leaves);
    context.certify(
        ProofTree.KIND,
        Node.object()
            .put("leaves", new Node.Arr(List.copyOf(leaves.keySet())))
            .put("steps", steps.pieces())
            .build());
    return root.isFinal;
  }

  /** Returns the place nearest the middle before which all windows have closed, or 0. */
  private static int placeOfAGap(List<Job> jobs) {
    int place = 0;
    double due = jobs.get(0).due();
    for (int at = 1; at < jobs.size(); at++) {
      if (jobs.get(at).release() >= due
          && Math.abs(2 * at - jobs.size()) < Math.abs(2 * place - jobs.size())) {
        place = at;
      }
      due = Math.max(due, jobs.get(at).due());
    }
    return place;
  }
}
