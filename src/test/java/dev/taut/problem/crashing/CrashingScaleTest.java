package dev.taut.problem.crashing;

import dev.taut.api.Run;
import dev.taut.check.Solution;
import dev.taut.check.Tolerance;
import dev.taut.problem.Problem;
import dev.taut.problem.crashing.CrashingInstance.Job;
import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.definition.CrashingProblem;
import dev.taut.testing.ScaleContract;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

class CrashingScaleTest extends ScaleContract<CrashingInstance> {
  @Override
  protected Problem<CrashingInstance> problem() {
    return new CrashingProblem();
  }

  /**
   * Two more jobs leave the optimum as it is: one waits for a date, and one takes the tick away.
   */
  @Override
  protected Case<CrashingInstance> draw(SplittableRandom random, Scale scale) {
    CrashingInstance plain = SmallProjects.draw(random, 1 + random.nextInt(5), "1");
    int spread = random.nextInt(3) == 0 ? 10 : 1;
    List<Job> jobs =
        plain.jobs().stream().map(job -> scaled(job, scale, random.nextInt(spread))).toList();
    double deadline = Math.min(plain.deadline(), 100);
    CrashingInstance.Builder builder = like(plain, scale.time(deadline));
    jobs.forEach(builder::job);
    double optimum = BruteForce.optimum(builder.build(), scale.time(1));
    builder = like(plain, scale.date(deadline));
    if (scale.shift() > 0) {
      builder.job(Job.of("wait", scale.date(0), scale.date(0)));
    }
    for (Job job : jobs) {
      builder.job(scale.shift() > 0 && job.after().isEmpty() ? job.following("wait") : job);
    }
    if (random.nextInt(3) == 0) {
      builder.job(Job.of("third", 0, scale.time(1.3333333333333333)).withUnitCost(0));
    }
    return new Case<>(builder.build(), optimum);
  }

  private static CrashingInstance.Builder like(CrashingInstance plain, double deadline) {
    CrashingInstance.Builder builder = CrashingInstance.builder(deadline);
    plain.machines().ifPresent(builder::machines);
    return builder;
  }

  private static Job scaled(Job job, Scale scale, int dearer) {
    Job timed =
        Job.of(job.id(), scale.time(job.minDuration()), scale.time(job.maxDuration()))
            .following(job.after().toArray(String[]::new))
            .withBaseDuration(scale.time(job.baseDuration().orElse(job.maxDuration())));
    return job.rate().isPresent()
        ? timed.withRate(
            Scale.times(job.rate().getAsDouble(), scale.timePower() - scale.moneyPower() - dearer))
        : timed.withUnitCost(Scale.times(scale.price(job.price()), dearer));
  }

  @Override
  protected boolean proves(String solver, CrashingInstance instance, Scale scale) {
    DoubleSummaryStatistics prices =
        instance.jobs().stream()
            .mapToDouble(Job::price)
            .filter(price -> price > 0)
            .summaryStatistics();
    return Activities.of(instance).isWhole()
        && prices.getMax() <= 1e3 * prices.getMin()
        && switch (solver) {
          case "bound" -> instance.machines().isEmpty();
          case "bnb", "cp-sat" -> scale.shift() == 0;
          default -> false;
        };
  }

  @Override
  protected boolean keepsTheRules(CrashingInstance instance, Solution solution) {
    Map<String, Run> runs =
        solution.runs().stream().collect(Collectors.toMap(Run::job, run -> run));
    for (Job job : instance.jobs()) {
      Run run = Objects.requireNonNull(runs.get(job.id()));
      double slack = 1e-3 * Math.max(run.length(), job.maxDuration());
      for (Run other : solution.runs()) {
        boolean overlaps =
            !other.job().equals(job.id())
                && other.machines().equals(run.machines())
                && Math.min(run.end(), other.end()) - Math.max(run.start(), other.start()) > slack;
        boolean early = other.end() - run.start() > Math.max(slack, 1e-3 * other.length());
        if (overlaps || (early && job.after().contains(other.job()))) {
          return false;
        }
      }
      if (run.start() < -slack
          || run.end() > instance.deadline() + Math.max(slack, Tolerance.lastPlaces(run.end()))) {
        return false;
      }
    }
    return true;
  }
}
