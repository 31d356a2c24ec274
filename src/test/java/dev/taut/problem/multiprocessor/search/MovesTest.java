package dev.taut.problem.multiprocessor.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.taut.problem.multiprocessor.CheckedProgress;
import dev.taut.problem.multiprocessor.SmallInstances;
import dev.taut.problem.multiprocessor.check.SizedJobs;
import dev.taut.problem.multiprocessor.workload.ListRule;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MovesTest {
  @Test
  void movedPrioritiesDispatchAsFreshOnesAndMovesUndo() {
    for (int seed = 0; seed < 40; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      SizedJobs workload = SmallInstances.workload(random, 150);
      Task task = Task.open(workload);
      Priorities priorities = new Priorities(workload, task.jobs);
      for (int round = 0; round < 10; round++) {
        PriorityMove move = round % 2 == 0 ? PriorityMove.SWAP : PriorityMove.SHIFT;
        int from = random.nextInt(workload.count());
        int to = random.nextInt(workload.count());
        int[] before = order(priorities);
        move.apply(priorities, from, to);
        assertEquals(before[from], priorities.jobAt(to));
        assertArrayEquals(
            starts(task, new Priorities(workload, order(priorities))), starts(task, priorities));
        if (random.nextBoolean()) {
          move.apply(priorities, to, from);
          assertArrayEquals(before, order(priorities));
        }
      }
    }
  }

  @Test
  void theOverrunIsTheAreaPastTheTargetInEveryKindOfTask() {
    for (int seed = 0; seed < 200; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      SizedJobs workload = SmallInstances.workload(random, 40);
      long[] known = ListRule.largestAreaFirst(workload);
      Task tail = Task.tail(workload, known, 1 + random.nextInt(40), random.nextBoolean());
      for (Task task : List.of(Task.open(workload), Task.staircase(workload), tail)) {
        long target = random.nextLong(workload.makespan(known));
        PriorityDispatcher dispatcher = new PriorityDispatcher(task);
        double overrun =
            dispatcher.overrun(
                new Priorities(workload, task.jobs),
                target,
                Weights.byArea(workload),
                Double.MAX_VALUE);
        long[] starts = dispatcher.starts();
        CheckedProgress.assertFeasible(workload, starts);
        long area = 0;
        for (int job : task.jobs) {
          long late = starts[job] + workload.duration(job) - target;
          area += workload.size(job) * Math.max(0, Math.min(workload.duration(job), late));
        }
        assertEquals((double) area / workload.machines(), overrun, 1e-6);
        assertEquals(workload.makespan(starts), dispatcher.makespan());
      }
    }
  }

  @Test
  void aResplitChangesTheOverloadAsPredicted() {
    SplittableRandom random = new SplittableRandom(1);
    int[] sizes = new int[22];
    Arrays.fill(sizes, 2);
    SizedJobs workload = new SizedJobs(9, sizes, random.longs(sizes.length, 1, 50).toArray());
    LaneLoads lanes = new LaneLoads(workload, ListRule.widestFirst(workload));
    LaneExcess overload = new LaneExcess(workload.totalDuration() / 4 - 3);
    Resplit resplit = new Resplit(workload, random);
    long[] tabuUntil = new long[sizes.length];
    for (int now = 1; now < 500; now++) {
      double before = total(lanes, overload);
      int first = random.nextInt(4);
      double change =
          resplit.plan(lanes, first, (first + random.nextInt(1, 4)) % 4, overload, tabuUntil, now);
      resplit.apply(lanes, tabuUntil, now + 3L);
      assertEquals(change, total(lanes, overload) - before);
      CheckedProgress.assertFeasible(workload, lanes.starts());
    }
  }

  private static double total(LaneLoads lanes, LaneExcess overload) {
    return IntStream.range(0, lanes.count())
        .mapToDouble(lane -> overload.of(lanes.load(lane)))
        .sum();
  }

  private static int[] order(Priorities priorities) {
    return IntStream.range(0, priorities.count()).map(priorities::jobAt).toArray();
  }

  private static long[] starts(Task task, Priorities priorities) {
    PriorityDispatcher dispatcher = new PriorityDispatcher(task);
    dispatcher.overrun(priorities, Long.MAX_VALUE, Weights.byArea(task.workload), 0);
    return dispatcher.starts();
  }
}
