package dev.taut.problem.preemptive;

import static dev.taut.problem.preemptive.ExactnessTest.generated;
import static dev.taut.problem.preemptive.ExactnessTest.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.problem.preemptive.PreemptiveInstance.Job;
import dev.taut.problem.preemptive.PreemptiveInstance.Mode;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OnlineTest {
  @ParameterizedTest
  @EnumSource(Mode.class)
  void laterJobsNeverChangeEarlierDecisions(Mode mode) {
    for (int seed = 0; seed < 100; seed++) {
      assertBlindToTheFuture(
          SmallInstances.draw(new SplittableRandom(seed), mode, seed % 2 == 0, seed % 3 == 0));
    }
    assertBlindToTheFuture(generated("staged", mode, 100, 4, 1));
    assertBlindToTheFuture(generated("costed", mode, 100, 4, 1));
  }

  /** The paper's Theorem 4, with the second release at 2, where its argument holds. */
  @Test
  void notKnowingTheFutureCostsTimeWhenBudgetsKeep() {
    PreemptiveInstance instance =
        PreemptiveInstance.builder(2)
            .budget(0, 1)
            .job("a", 0, 1)
            .job("b", 0, 2)
            .job("c", 2, 4)
            .build();
    assertEquals(6, run("online", instance).bestObjective());
    assertEquals(5, run("wraparound", instance).bestObjective());
  }

  @Test
  void moneyThatCannotHelpYetIsCarried() {
    PreemptiveInstance.Builder builder =
        PreemptiveInstance.builder(1)
            .budget(0, 3)
            .job(Job.of("a", 0, 2).withMinDuration(1))
            .job("b", 5, 4);
    assertEquals(7, run("online", builder.mode(Mode.CARRIED).build()).bestObjective());
    assertEquals(9, run("online", builder.mode(Mode.EXPIRING).build()).bestObjective());
  }

  @Test
  void withOneReleaseDateItIsOptimalForAnyMinimumsAndCosts() {
    for (int seed = 0; seed < 10; seed++) {
      PreemptiveInstance costed = generated("costed", Mode.POOLED, 5, 1 + seed % 4, seed);
      assertTrue(costed.jobs().stream().allMatch(job -> job.release() == 0));
      assertEquals(Oracle.optimum(costed), run("online", costed).bestObjective(), 1e-9);
    }
  }

  private static void assertBlindToTheFuture(PreemptiveInstance whole) {
    Schedule schedule = run("online", whole).bestSchedule().orElseThrow();
    for (double time :
        whole.jobs().stream().mapToDouble(Job::release).distinct().sorted().skip(1).toArray()) {
      PreemptiveInstance past =
          new PreemptiveInstance(
              "",
              whole.machines(),
              whole.mode(),
              whole.budgets().stream().filter(budget -> budget.time() < time).toList(),
              whole.jobs().stream().filter(job -> job.release() < time).toList());
      assertEquals(
          before(time, run("online", past).bestSchedule().orElseThrow()),
          before(time, schedule),
          whole::toString);
    }
  }

  private static Schedule before(double time, Schedule schedule) {
    List<Run> runs =
        schedule.runs().stream()
            .filter(run -> run.start() < time)
            .map(
                run ->
                    Run.of(
                        run.job(), run.machines().get(0), run.start(), Math.min(time, run.end())))
            .sorted(Comparator.comparingDouble(Run::start).thenComparing(Run::job))
            .toList();
    return new Schedule(runs, schedule.cuts().stream().filter(cut -> cut.time() < time).toList());
  }
}
