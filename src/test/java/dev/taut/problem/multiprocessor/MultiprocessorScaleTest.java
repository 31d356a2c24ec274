package dev.taut.problem.multiprocessor;

import dev.taut.api.Run;
import dev.taut.catalog.SizedLearning;
import dev.taut.check.Decimals;
import dev.taut.check.Solution;
import dev.taut.problem.Problem;
import dev.taut.problem.multiprocessor.MultiprocessorInstance.Job;
import dev.taut.problem.multiprocessor.check.SizedJobs;
import dev.taut.problem.multiprocessor.definition.MultiprocessorProblem;
import dev.taut.problem.multiprocessor.workload.Reduction;
import dev.taut.testing.ScaleContract;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

class MultiprocessorScaleTest extends ScaleContract<MultiprocessorInstance> {
  @Override
  protected Problem<MultiprocessorInstance> problem() {
    return new MultiprocessorProblem(List.of(new SizedLearning()));
  }

  /** There are no dates, so a shift lengthens some jobs. Others get a scale of their own. */
  @Override
  protected Case<MultiprocessorInstance> draw(SplittableRandom random, Scale scale) {
    MultiprocessorInstance small = SmallInstances.any(random);
    boolean mixed = random.nextInt(4) == 0;
    MultiprocessorInstance.Builder scaled = MultiprocessorInstance.builder(small.machines());
    for (Job job : small.jobs()) {
      double duration =
          random.nextBoolean() ? scale.time(job.duration()) : scale.date(job.duration());
      if (mixed && random.nextBoolean()) {
        duration = Scale.times(random.nextInt(1, 10), random.nextInt(-9, 12));
      }
      scaled.job(job.id(), job.size(), duration);
    }
    MultiprocessorInstance instance = scaled.build();
    return new Case<>(instance, Oracle.optimum(instance));
  }

  @Override
  protected boolean proves(String solver, MultiprocessorInstance instance, Scale scale) {
    Reduction reduction = new Reduction(instance);
    return switch (solver) {
      case "bnb" -> reduction.isExact();
      case "lcg", "cp-sat", "choco" ->
          new Reduction(instance, 1000).isExact() && reduction.core().totalDuration() <= 200;
      default -> false;
    };
  }

  @Override
  protected boolean isQuick(String solver, MultiprocessorInstance instance) {
    SizedJobs core = new Reduction(instance).core();
    return switch (solver) {
      case "cp-sat", "choco" -> core.count() <= 4 || core.totalDuration() <= 200;
      case "scip:m1" -> core.count() * instance.machines() <= 12;
      case "scip:m2" -> core.totalDuration() <= 40;
      default -> true;
    };
  }

  @Override
  protected double oracleError() {
    return 0;
  }

  @Override
  protected boolean keepsTheRules(MultiprocessorInstance instance, Solution solution) {
    List<Run> runs = solution.runs();
    for (int job = 0; job < runs.size(); job++) {
      Run run = runs.get(job);
      double duration = instance.jobs().get(job).duration();
      if (run.start() < -duration / 1000
          || Math.abs(between(run.start(), run.end()) - duration) > duration / 1000) {
        return false;
      }
      for (Run other : runs.subList(0, job)) {
        double shared =
            between(Math.max(run.start(), other.start()), Math.min(run.end(), other.end()));
        if (!Collections.disjoint(run.machines(), other.machines())
            && shared > Math.min(duration, other.length()) / 1000) {
          return false;
        }
      }
    }
    return true;
  }

  private static double between(double from, double to) {
    return Decimals.of(to).subtract(Decimals.of(from)).doubleValue();
  }
}
