package dev.taut.problem.windows.definition;

import dev.taut.api.InvalidInputException;
import dev.taut.document.Words;
import dev.taut.problem.Generator;
import dev.taut.problem.windows.WindowsInstance;
import dev.taut.problem.windows.WindowsInstance.Job;
import dev.taut.problem.windows.timing.DueDateOrder;
import dev.taut.problem.windows.timing.Jobs;
import dev.taut.solver.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;

/** Draws the paper's family and the nested one, and lowers minimum durations until they fit. */
final class WindowsGenerator implements Generator<WindowsInstance> {
  private static final Parameter EXPONENT =
      new Parameter("exponent", 1, 0.01, 100, "the exponent of the cost");
  private static final Parameter HORIZON =
      new Parameter(
          "horizon",
          Double.NaN,
          0,
          1e9,
          "the latest release; by default 5.5 per job, or 8 in the nested family");
  private static final double MOST_LOAD = 0.6;
  private static final double LONG_SHARE = 0.3;
  private static final int MOST_ROUNDS = 60;

  @Override
  public List<String> families() {
    return List.of("paper", "nested");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(EXPONENT, HORIZON);
  }

  @Override
  public WindowsInstance generate(Request request) {
    if (request.machines().orElse(1) != 1) {
      throw new InvalidInputException(
          "--machines: windows has one machine, not "
              + request.machines().getAsInt()
              + "; leave it out");
    }
    boolean nested = request.family().equals("nested");
    int horizon = (int) request.parameters().get(HORIZON, (nested ? 8 : 5.5) * request.jobs());
    SplittableRandom random = new SplittableRandom(request.seed());
    List<Job> jobs = new ArrayList<>();
    for (int number = 1; number <= request.jobs(); number++) {
      int release = random.nextInt(horizon + 1);
      jobs.add(
          nested
              ? nestedJob("J" + number, release, random)
              : paperJob("J" + number, release, random));
    }
    double[] minimums = minimumsThatFit(jobs);
    WindowsInstance.Builder builder =
        WindowsInstance.builder()
            .name(request.family() + "-" + request.jobs() + "-s" + request.seed())
            .exponent(request.parameters().get(EXPONENT));
    for (int index = 0; index < jobs.size(); index++) {
      Job job = jobs.get(index);
      builder.job(
          new Job(
              job.id(),
              job.release(),
              job.due(),
              job.workload(),
              minimums[index],
              job.maxDuration()));
    }
    return builder.build();
  }

  private static Job paperJob(String id, int release, SplittableRandom random) {
    int width = random.nextInt(10, 51);
    double least = hundredths(width * random.nextDouble(0.05, 0.3));
    double most = hundredths(width * random.nextDouble(0.5, 0.8));
    return new Job(
        id, release, release + width, random.nextInt(10, 41), least, OptionalDouble.of(most));
  }

  private static Job nestedJob(String id, int release, SplittableRandom random) {
    boolean isLong = random.nextDouble() < LONG_SHARE;
    int width = isLong ? random.nextInt(60, 161) : random.nextInt(4, 15);
    int workload = isLong ? random.nextInt(150, 601) : random.nextInt(10, 41);
    return new Job(id, release, release + width, workload, 0.5, OptionalDouble.of(width));
  }

  /**
   * Scales the minimums to the load, then lowers those around each job that due-date order makes
   * late.
   */
  private static double[] minimumsThatFit(List<Job> drawn) {
    Jobs jobs = Jobs.of(drawn, 1);
    double scale = Math.min(1, MOST_LOAD * jobs.horizon / Arrays.stream(jobs.shortest).sum());
    double[] minimums =
        Arrays.stream(jobs.shortest).map(least -> hundredths(least * scale)).toArray();
    DueDateOrder dispatch = new DueDateOrder(jobs);
    for (int round = 0;
        round < MOST_ROUNDS && Arrays.stream(minimums).allMatch(least -> least > 0);
        round++) {
      dispatch.run(jobs.release, jobs.due, minimums);
      if (Arrays.stream(dispatch.lost).allMatch(lost -> lost <= jobs.noise)) {
        return minimums;
      }
      double missedFrom = Double.POSITIVE_INFINITY;
      for (int at = jobs.count - 1; at >= 0; at--) {
        int job = dispatch.order[at];
        missedFrom = dispatch.lost[at] > jobs.noise ? jobs.release[job] : missedFrom;
        if (jobs.due[job] > missedFrom) {
          minimums[job] = hundredths(0.9 * minimums[job]);
        } else {
          missedFrom = Double.POSITIVE_INFINITY;
        }
      }
    }
    throw new InvalidInputException(
        "horizon: it is too short for " + Words.count(jobs.count, "job") + "; use a longer one");
  }

  private static double hundredths(double time) {
    return Math.floor(time * 100 + 1e-9) / 100;
  }
}
