package dev.taut.problem.multiprocessor.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.problem.multiprocessor.SmallInstances;
import dev.taut.problem.multiprocessor.check.SizedJobs;
import dev.taut.problem.multiprocessor.definition.MultiprocessorProblem;
import dev.taut.problem.multiprocessor.workload.ListRule;
import dev.taut.testing.DirectContext;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ClassicTabuTest {
  @Test
  void namedMachinesFollowTheListRule() {
    for (int seed = 0; seed < 200; seed++) {
      SizedJobs workload = SmallInstances.workload(new SplittableRandom(seed), 20);
      int[] order = workload.jobs().toArray();
      long[] starts = ListRule.starts(workload, order);
      MachineSchedule schedule = schedule(workload, order);
      assertEquals(workload.makespan(starts), schedule.makespan());
      for (int job : order) {
        int critical = schedule.predecessor(job, schedule.criticalSlot(job));
        long ready =
            critical == MachineSchedule.NONE ? 0 : starts[critical] + workload.duration(critical);
        assertEquals(ready, starts[job], "seed " + seed);
      }
    }
  }

  @Test
  void goingBackIsTabuForTheTenureAndPunishedAfterIt() {
    SizedJobs workload = SmallInstances.of(1, 1, 5, 1, 3);
    MachineSchedule first = schedule(workload, 0, 1);
    MachineSchedule second = schedule(workload, 1, 0);
    AttributeMemory memory = new AttributeMemory(2, 0.25);
    memory.moveTo(second);
    assertEquals(8, memory.value(first, 8));
    memory.moveTo(first);
    memory.moveTo(second);
    for (int waited = 0; waited < 2; waited++) {
      assertEquals(Double.POSITIVE_INFINITY, memory.value(first, 8));
      memory.moveTo(second);
    }
    assertEquals(8.5, memory.value(first, 8));
    assertEquals(8, memory.value(first, 9));
  }

  @Test
  void itSolvesTheWorkedExampleAndEndsByItself() {
    DirectContext<MultiprocessorInstance> context =
        new DirectContext<>(new MultiprocessorProblem(), SmallInstances.paperExample())
            .run("tabu-classic");
    assertEquals(270, context.bestObjective());
    assertTrue(context.proceed());
  }

  private static MachineSchedule schedule(SizedJobs workload, int... order) {
    MachineSchedule schedule = new MachineSchedule(workload);
    schedule.build(order);
    return schedule;
  }
}
