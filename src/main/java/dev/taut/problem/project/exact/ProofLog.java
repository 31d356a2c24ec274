package dev.taut.problem.project.exact;

import dev.taut.document.Node;
import dev.taut.problem.project.check.Atoms;
import dev.taut.scheduling.NumberPacker;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The nogoods of one search with those that each rests on, until they outgrow their room. */
final class ProofLog {
  /** The step of a nogood that needs none: the model's own, or any once the log is given up. */
  static final int GIVEN = -1;

  private record Step(long[] atoms, int[] cited) {}

  private final List<Step> steps = new ArrayList<>();
  private final LongList cited = new LongList();
  private long room;

  /** Starts a log that holds so many numbers. */
  ProofLog(long room) {
    this.room = room;
  }

  /** Notes that the next nogood rests on this step. */
  void cite(int step) {
    if (step != GIVEN && room > 0) {
      cited.add(step);
    }
  }

  /** Returns a mark, to which {@link #forgetSince} takes the citations back. */
  int mark() {
    return cited.size;
  }

  void forgetSince(int mark) {
    cited.size = mark;
  }

  /** Adds a nogood, and returns its step. */
  int add(long[] atoms) {
    room -= 2 + 2L * atoms.length + cited.size;
    if (room <= 0) {
      giveUp();
      return GIVEN;
    }
    steps.add(
        new Step(
            atoms.clone(),
            IntStream.range(0, cited.size)
                .map(at -> (int) cited.items[at])
                .sorted()
                .distinct()
                .toArray()));
    cited.size = 0;
    return steps.size() - 1;
  }

  void giveUp() {
    room = 0;
    cited.size = 0;
    steps.clear();
  }

  /** After a refutation, returns the evidence that no objective is below this value. */
  Optional<Node.Obj> evidence(long below) {
    if (room <= 0) {
      return Optional.empty();
    }
    // The checker keeps every fact, a nogood of one atom, without being told to.
    BitSet needed = new BitSet();
    for (int at = steps.size() - 1; at >= 0; at--) {
      if (steps.get(at).atoms.length <= 1 || needed.get(at)) {
        needed.set(at);
        IntStream.of(steps.get(at).cited).forEach(needed::set);
      }
    }
    NumberPacker packer = new NumberPacker();
    int[] place = new int[steps.size()];
    int written = 0;
    for (int at = needed.nextSetBit(0); at >= 0; at = needed.nextSetBit(at + 1)) {
      place[at] = written++;
      packer.add(steps.get(at).atoms.length);
      for (long atom : steps.get(at).atoms) {
        packer.add(Atoms.variable(atom));
        packer.add(Math.abs(Atoms.value(atom)));
      }
      packer.add(steps.get(at).cited.length);
      for (int earlier : steps.get(at).cited) {
        packer.add(place[at] - place[earlier] - 1L);
      }
    }
    return Optional.of(
        Node.object().put("below", (double) below).put("steps", packer.pieces()).build());
  }
}
