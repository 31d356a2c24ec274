package dev.taut.problem.multiprocessor.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.problem.multiprocessor.Oracle;
import dev.taut.problem.multiprocessor.SmallInstances;
import dev.taut.problem.multiprocessor.check.FitRules;
import dev.taut.problem.multiprocessor.check.Rooms;
import dev.taut.problem.multiprocessor.check.SizedJobs;
import dev.taut.problem.multiprocessor.check.UsableRoom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each rule alone, at nodes inside the tree, against brute force. */
class PruningRulesTest {
  private static final int ROUNDS = Integer.getInteger("taut.soak", 600);

  /** A node whose jobs fit its rooms exactly: one tick less, and they would not. */
  private record TightNode(SizedJobs workload, int[] jobs, long[] room) {
    static TightNode draw(int seed) {
      SplittableRandom random = new SplittableRandom(seed);
      SizedJobs workload = SmallInstances.workload(random, 5);
      long[] ready = SmallInstances.ready(workload, random);
      long deadline = Oracle.optimum(workload, ready);
      return new TightNode(
          workload,
          workload.jobs().toArray(),
          Arrays.stream(ready).map(time -> deadline - time).toArray());
    }
  }

  @Test
  void idleTimeDominanceLeavesAChildThatFits() {
    int pruned = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      TightNode node = TightNode.draw(seed);
      long dominated = Rooms.afterEarliestEnd(node.room, node.workload, node.jobs);
      int[] kept =
          Arrays.stream(node.jobs)
              .filter(j -> node.room[node.workload.size(j) - 1] > dominated)
              .toArray();
      pruned += node.jobs.length - kept.length;
      assertTrue(Arrays.stream(kept).anyMatch(job -> childFits(node, job)), "seed " + seed);
    }
    assertTrue(pruned > 0);
  }

  @Test
  void noBoundPrunesANodeThatFits() {
    int refuted = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      TightNode node = TightNode.draw(seed);
      assertFalse(FitRules.paperRefutes(node.workload, node.jobs, node.room), "seed " + seed);
      long[] less = Arrays.stream(node.room).map(room -> Math.max(0, room - 1)).toArray();
      for (long[] weights : NodeBounds.atRoot(node.workload, () -> false)) {
        WeightedWork weighted = new WeightedWork(node.workload, weights);
        double work = node.workload.jobs().mapToDouble(weighted::work).sum();
        assertTrue(weighted.spare(node.room, work) >= 0, "seed " + seed);
        refuted += weighted.spare(less, work) < 0 ? 1 : 0;
      }
    }
    assertTrue(refuted > 0);
  }

  @Test
  void roundingTheRoomsChangesNoAnswer() {
    for (int seed = 0; seed < ROUNDS; seed++) {
      TightNode node = TightNode.draw(seed);
      UsableRoom usable = new UsableRoom(node.workload);
      long[] most = new long[node.room.length];
      long[] least = node.room.clone();
      usable.round(node.jobs, least, most);
      assertTrue(fits(node.workload, least), "seed " + seed);

      long[] tooLittle = Arrays.stream(node.room).map(room -> Math.max(0, room - 1)).toArray();
      boolean fitted = fits(node.workload, tooLittle);
      usable.round(node.jobs, tooLittle, most);
      for (int machine = 0; machine < most.length; machine++) {
        most[machine] = Math.min(most[machine], machine == 0 ? 1_000_000 : most[machine - 1]);
      }
      assertEquals(fitted, fits(node.workload, most), "seed " + seed);
    }
  }

  @Test
  void aDeadEndCoversExactlyTheNodesWithNoMoreRoom() {
    SplittableRandom random = new SplittableRandom(1);
    DeadEnds all = new DeadEnds(2, 3, Long.MAX_VALUE);
    DeadEnds forgetful = new DeadEnds(2, 3, 500);
    Map<List<Long>, List<long[]>> added = new HashMap<>();
    for (int round = 0; round < 8000; round++) {
      long[] jobs = random.longs(2, -10, 10).toArray();
      long[] room = random.longs(3, 0, 20).toArray();
      List<long[]> rooms =
          added.computeIfAbsent(List.of(jobs[0], jobs[1]), unused -> new ArrayList<>());
      boolean covered =
          rooms.stream().anyMatch(dead -> IntStream.range(0, 3).allMatch(k -> dead[k] >= room[k]));
      assertEquals(covered, all.covers(jobs, room));
      assertTrue(covered || !forgetful.covers(jobs, room));
      rooms.add(room);
      all.add(jobs, room);
      forgetful.add(jobs, room);
    }
  }

  private static boolean childFits(TightNode node, int job) {
    long[] after = new long[node.room.length];
    Rooms.place(node.room, node.workload.size(job), node.workload.duration(job), after);
    SizedJobs rest = node.workload.select(Arrays.stream(node.jobs).filter(j -> j != job).toArray());
    return after[after.length - 1] >= 0 && fits(rest, after);
  }

  private static boolean fits(SizedJobs workload, long[] room) {
    return Oracle.optimum(workload, Arrays.stream(room).map(each -> room[0] - each).toArray())
        <= room[0];
  }
}
