package dev.taut.problem.unrelated;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.Run;
import dev.taut.check.Solution;
import dev.taut.check.Tolerance;
import dev.taut.problem.Problem;
import dev.taut.problem.unrelated.UnrelatedInstance.Job;
import dev.taut.problem.unrelated.UnrelatedInstance.Objective;
import dev.taut.problem.unrelated.UnrelatedInstance.Resource;
import dev.taut.problem.unrelated.check.UnrelatedChecker;
import dev.taut.problem.unrelated.definition.UnrelatedProblem;
import dev.taut.testing.DirectContext;
import dev.taut.testing.ScaleContract;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnrelatedScaleTest extends ScaleContract<UnrelatedInstance> {
  @Override
  protected Problem<UnrelatedInstance> problem() {
    return new UnrelatedProblem();
  }

  /** There are no dates to shift, so a shift becomes one more job of that length. */
  @Override
  protected Case<UnrelatedInstance> draw(SplittableRandom random, Scale scale) {
    UnrelatedInstance plain =
        SmallInstances.draw(random, 1 + random.nextInt(3), 1 + random.nextInt(6));
    UnrelatedInstance.Builder builder =
        UnrelatedInstance.builder(plain.machines(), plain.objective(), plain.resource());
    if (plain.resource() == Resource.CONVEX) {
      builder.exponent(
          random.nextInt(5) == 0
              ? Scale.times(1, random.nextInt(-9, 3))
              : plain.exponent().orElseThrow());
    }
    plain.positionExponent().ifPresent(builder::positionExponent);
    plain
        .positionFactors()
        .ifPresent(factors -> builder.positionFactors(each(factors, factor -> factor)));
    for (Job job : plain.jobs()) {
      double added = job.id().equals("j0") ? (double) scale.shift() : 0;
      builder.job(
          job.withDuration(each(job.duration(), duration -> scale.time(duration) + added))
              .withRate(each(job.rate(), scale::time))
              .withUnitCost(each(job.unitCost(), scale::money)));
    }
    UnrelatedInstance instance = builder.build();
    return new Case<>(instance, BruteForce.optimum(instance));
  }

  @Override
  protected boolean proves(String solver, UnrelatedInstance instance, Scale scale) {
    double optimum = BruteForce.optimum(instance);
    return (solver.equals("bnb") || solver.equals("enumerate"))
        && !SmallInstances.mayBlur(instance, optimum)
        && !hasVagueFactor(instance, optimum);
  }

  @Override
  protected boolean keepsTheRules(UnrelatedInstance instance, Solution solution) {
    for (List<Run> runs : UnrelatedChecker.sequences(solution.schedule()).values()) {
      double clock = 0;
      for (int position = 1; position <= runs.size(); position++) {
        Run run = runs.get(position - 1);
        Job job = instance.jobs().get(Integer.parseInt(run.job().substring(1)));
        double time =
            BruteForce.time(
                instance, job, run.machines().get(0), position, run.resource().orElseThrow());
        if (Math.abs(run.start() - clock) > time / 1000
            || Math.abs(run.length() - time) > time / 1000 + Math.ulp(run.end())) {
          return false;
        }
        clock = run.end();
      }
    }
    return true;
  }

  /** In doubles, 1e11 · 1.1 is above 1.1e11, and 1e11 · 0.7 below 7e10. */
  @ParameterizedTest
  @CsvSource({"1.1, 1.1e11, 0", "0.7, 7e10, 0", "1.1, 109999999999.999, 0.004"})
  void whatTheResourceLeavesOfALongJobIsExact(double factor, double most, double optimum) {
    UnrelatedInstance.Builder builder =
        UnrelatedInstance.builder(1, Objective.TADC, Resource.LINEAR);
    for (String id : List.of("a", "b", "c")) {
      builder.job(Job.of(id).withDuration(1e11).withUnitCost(0).withRate(1).withMaxResource(most));
    }
    UnrelatedInstance instance = builder.positionFactors(factor, factor, factor).build();
    DirectContext<UnrelatedInstance> context =
        new DirectContext<>(problem(), instance).run(problem().bound());
    double checked = context.bestObjective();
    assertEquals(optimum, context.certificate().orElseThrow().bound(), 1e-15);
    assertTrue(checked >= optimum && (context.isProved() || !context.remarks().isEmpty()));
  }

  @Test
  void aFirstJobThatWouldHideTheOthersIsShortenedWithAWarning() {
    UnrelatedInstance vast =
        UnrelatedInstance.builder(1, Objective.TADC, Resource.CONVEX)
            .exponent(3)
            .job(Job.of("j0").withDuration(100).withUnitCost(1).withMinResource(1e-6))
            .job(Job.of("j1").withDuration(100).withUnitCost(1).withMinResource(1e-6))
            .build();
    DirectContext<UnrelatedInstance> context = new DirectContext<>(problem(), vast).run("bnb");
    double optimum = BruteForce.optimum(vast);
    assertEquals(optimum, context.bestBound(), 1e-9);
    assertEquals(optimum, context.bestObjective(), 1e-3 * optimum);
    assertTrue(keepsTheRules(vast, context.bestSolution().orElseThrow()));
    assertFalse(context.isProved());
    assertTrue(context.remarks().get(0).contains("raise minResource"));
  }

  /** Whether the last places of an irrational factor, times a duration, show in the objective. */
  private static boolean hasVagueFactor(UnrelatedInstance instance, double optimum) {
    double longest =
        instance.jobs().stream().flatMap(job -> job.duration().stream()).reduce(0.0, Math::max);
    return instance.resource() == Resource.LINEAR
        && instance.positionExponent().orElse(0) == -0.3
        && 100 * Math.ulp(longest) > Tolerance.amount(optimum);
  }

  private static double[] each(List<Double> values, DoubleUnaryOperator change) {
    return values.stream().mapToDouble(Double::doubleValue).map(change).toArray();
  }
}
