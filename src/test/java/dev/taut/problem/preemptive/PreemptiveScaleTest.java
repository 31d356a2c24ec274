package dev.taut.problem.preemptive;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.taut.Taut;
import dev.taut.api.Run;
import dev.taut.api.Status;
import dev.taut.check.Decimals;
import dev.taut.check.Solution;
import dev.taut.check.Tolerance;
import dev.taut.problem.Problem;
import dev.taut.problem.preemptive.PreemptiveInstance.Job;
import dev.taut.problem.preemptive.definition.PreemptiveProblem;
import dev.taut.testing.ScaleContract;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class PreemptiveScaleTest extends ScaleContract<PreemptiveInstance> {
  @Override
  protected Problem<PreemptiveInstance> problem() {
    return new PreemptiveProblem();
  }

  @Override
  protected Case<PreemptiveInstance> draw(SplittableRandom random, Scale scale) {
    PreemptiveInstance small = SmallInstances.any(random);
    PreemptiveInstance.Builder scaled =
        PreemptiveInstance.builder(small.machines()).mode(small.mode());
    small
        .budgets()
        .forEach(one -> scaled.budget(scale.date(one.time()), scale.money(one.amount())));
    for (Job job : small.jobs()) {
      scaled.job(
          new Job(
              job.id(),
              scale.date(job.release()),
              scale.time(job.duration()),
              scale.time(job.minDuration()),
              scale.price(job.unitCost())));
    }
    PreemptiveInstance instance = scaled.build();
    return new Case<>(instance, Oracle.optimum(instance));
  }

  /** The bound proves whatever doubles can hold: all but long jobs that are cut to a sliver. */
  @Override
  protected boolean proves(String solver, PreemptiveInstance instance, Scale scale) {
    double work = instance.jobs().stream().mapToDouble(Job::duration).sum();
    return solver.equals("bound")
        && Tolerance.lastPlaces(work) <= Tolerance.amount(Oracle.optimum(instance));
  }

  @Override
  protected boolean keepsTheRules(PreemptiveInstance instance, Solution solution) {
    Map<String, Job> jobs = instance.jobs().stream().collect(Collectors.toMap(Job::id, job -> job));
    List<Run> runs = solution.runs();
    for (int at = 0; at < runs.size(); at++) {
      Run run = runs.get(at);
      Job job = jobs.get(run.job());
      if (between(run.start(), job.release()) > job.duration() / 1000) {
        return false;
      }
      for (Run other : runs.subList(0, at)) {
        double shared =
            between(Math.max(run.start(), other.start()), Math.min(run.end(), other.end()));
        if ((run.job().equals(other.job()) || run.machines().equals(other.machines()))
            && shared > Math.min(job.duration(), jobs.get(other.job()).duration()) / 1000) {
          return false;
        }
      }
    }
    return true;
  }

  @Test
  void aJobShorterThanTwoLastPlacesOfItsDateIsSolved() {
    PreemptiveInstance instance =
        PreemptiveInstance.builder(1).job("a", 1700000000.0001, 3e-7).build();
    assertEquals(Status.OPTIMAL, Taut.solve(instance).status());
  }

  private static double between(double from, double to) {
    return Decimals.of(to).subtract(Decimals.of(from)).doubleValue();
  }
}
