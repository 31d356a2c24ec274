package dev.taut.problem.windows;

import dev.taut.api.Run;
import dev.taut.check.Decimals;
import dev.taut.check.Solution;
import dev.taut.problem.Problem;
import dev.taut.problem.windows.WindowsInstance.Job;
import dev.taut.problem.windows.definition.WindowsProblem;
import dev.taut.testing.ScaleContract;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;

class WindowsScaleTest extends ScaleContract<WindowsInstance> {
  private static final double[] EXPONENTS = {0.02, 0.25, 0.5, 1, 1, 1, 2, 3, 100};
  private static final String EARLY = "early";

  @Override
  protected Problem<WindowsInstance> problem() {
    return new WindowsProblem();
  }

  /** The optimum is found on small whole numbers, where the oracle's rounding plays no part. */
  @Override
  protected Case<WindowsInstance> draw(SplittableRandom random, Scale scale) {
    double exponent = EXPONENTS[random.nextInt(EXPONENTS.length)];
    WindowsInstance.Builder plain = WindowsInstance.builder().exponent(exponent);
    WindowsInstance.Builder scaled = WindowsInstance.builder().exponent(exponent);
    int spread = random.nextInt(4) == 0 ? 7 : 1;
    int count = random.nextInt(1, 6);
    for (int job = 0; job < count; job++) {
      int release = random.nextInt(3 * count);
      int due = release + random.nextInt(1, random.nextBoolean() ? 6 : 20);
      int least = random.nextBoolean() ? 0 : random.nextInt(1, Math.min(5, due - release) + 1);
      int most = Math.max(1, least + random.nextInt(8));
      double workload =
          least > 0 && random.nextInt(6) == 0
              ? 0
              : Scale.times(random.nextInt(1, 30), random.nextInt(spread));
      boolean limited = random.nextBoolean();
      plain.job("j" + job, release, due, workload, least, limited ? most : due - release);
      scaled.job(
          new Job(
              "j" + job,
              scale.date(release),
              scale.date(due),
              scale.money(workload),
              scale.time(least),
              limited ? OptionalDouble.of(scale.time(most)) : OptionalDouble.empty()));
    }
    if (scale.shift() > 0 && random.nextInt(4) == 0) {
      // It costs nothing, but makes the searches count time from 0.
      scaled.job(EARLY, 0, scale.date(20), 0, 1, 1);
    }
    double optimum = BlockOracle.optimum(plain.build());
    double digits = scale.moneyPower() - scale.timePower() / exponent;
    return new Case<>(
        scaled.build(),
        Double.isFinite(optimum) ? Math.pow(10, Math.log10(optimum) + digits) + 1e-290 : optimum);
  }

  @Override
  protected boolean proves(String solver, WindowsInstance instance, Scale scale) {
    boolean late = scale.shift() > 0;
    return solver.equals("bnb")
        && instance.exponent() >= (late || scale.timePower() < 0 ? 0.25 : 0)
        && (!late || scale.timePower() >= 0)
        && instance.jobs().stream().noneMatch(job -> job.id().equals(EARLY))
        && (!late
            || instance.jobs().stream().allMatch(job -> job.minDuration() >= 1)
            || isEven(instance));
  }

  /** Otherwise a job with no minimum may get far less than a second. */
  private static boolean isEven(WindowsInstance instance) {
    double[] workloads =
        instance.jobs().stream().mapToDouble(Job::workload).filter(w -> w > 0).sorted().toArray();
    return workloads.length == 0 || workloads[workloads.length - 1] < 30 * workloads[0];
  }

  @Override
  protected double oracleError() {
    return 1e-11;
  }

  @Override
  protected boolean keepsTheRules(WindowsInstance instance, Solution solution) {
    List<Run> runs = new ArrayList<>(solution.runs());
    runs.sort(Comparator.comparingDouble(Run::start));
    double free = 0;
    double before = 0;
    for (Run run : runs) {
      Job job =
          instance.jobs().stream().filter(it -> it.id().equals(run.job())).findAny().orElseThrow();
      double length = minus(run.end(), run.start());
      double slack = length / 1000;
      if (minus(free, run.start()) > Math.min(slack, before / 1000)
          || minus(job.release(), run.start()) > slack
          || minus(run.end(), job.due()) > slack
          || job.minDuration() - length > slack
          || length - job.maxDuration().orElse(length) > slack) {
        return false;
      }
      free = run.end();
      before = length;
    }
    return true;
  }

  private static double minus(double a, double b) {
    return Decimals.of(a).subtract(Decimals.of(b)).doubleValue();
  }
}
