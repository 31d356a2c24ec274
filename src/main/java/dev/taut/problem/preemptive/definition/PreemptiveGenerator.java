package dev.taut.problem.preemptive.definition;

import dev.taut.api.InvalidInputException;
import dev.taut.document.Faults;
import dev.taut.document.Numbers;
import dev.taut.document.Words;
import dev.taut.problem.Generator;
import dev.taut.problem.preemptive.PreemptiveInstance;
import dev.taut.problem.preemptive.PreemptiveInstance.Job;
import dev.taut.problem.preemptive.PreemptiveInstance.Mode;
import dev.taut.solver.Parameter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;

/** Batches of jobs that bring a quarter more work than the machines can do, each with a budget. */
final class PreemptiveGenerator implements Generator<PreemptiveInstance> {
  private static final Parameter RELEASES =
      new Parameter("releases", Double.NaN, 1, Faults.MAX_JOBS, "how many release dates there are");
  private static final int JOBS_PER_RELEASE = 5;
  private static final int MOST_DEFAULT_RELEASES = 1000;
  private static final int DEFAULT_MACHINES = 4;
  private static final int LONGEST_USUAL = 40;
  private static final int LONGEST = 240;
  private static final double LONG_SHARE = 0.05;
  private static final double LOAD = 1.25;
  private static final double MOST_BUDGET_SHARE = 0.2;
  private static final int DEAREST = 5;

  @Override
  public List<String> families() {
    return List.of("staged", "costed", "together");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(RELEASES);
  }

  @Override
  public Map<String, List<String>> choices() {
    return Map.of("mode", Arrays.stream(Mode.values()).map(Words::of).toList());
  }

  @Override
  public PreemptiveInstance generate(Request request) {
    SplittableRandom random = new SplittableRandom(request.seed());
    int machines = request.machines().orElse(DEFAULT_MACHINES);
    int[] durations = new int[request.jobs()];
    Arrays.setAll(
        durations,
        job -> 1 + random.nextInt(random.nextDouble() < LONG_SHARE ? LONGEST : LONGEST_USUAL));
    double horizon = Arrays.stream(durations).sum() / (LOAD * Math.max(1, machines));
    double[] times = times(releases(request), horizon, random);
    String mode = request.parameters().texts().getOrDefault("mode", Words.of(Mode.POOLED));
    PreemptiveInstance.Builder builder =
        PreemptiveInstance.builder(machines).mode(Mode.valueOf(mode.toUpperCase(Locale.ROOT)));
    double[] worth = new double[times.length];
    for (int index = 0; index < durations.length; index++) {
      int stage = index < times.length ? index : random.nextInt(times.length);
      Job job = Job.of("J" + (index + 1), times[stage], durations[index]);
      if (request.family().equals("costed")) {
        job =
            job.withMinDuration(random.nextInt(durations[index]))
                .withUnitCost(1 + random.nextInt(DEAREST));
      }
      builder.job(job);
      worth[stage] += job.duration() * job.unitCost();
    }
    for (int stage = 0; stage < times.length; stage++) {
      builder.budget(
          times[stage], Math.rint(10 * worth[stage] * random.nextDouble(MOST_BUDGET_SHARE)) / 10);
    }
    return builder.build();
  }

  private static int releases(Request request) {
    boolean together = request.family().equals("together");
    int most = together ? 1 : request.jobs();
    int usual = Math.min(MOST_DEFAULT_RELEASES, 1 + (most - 1) / JOBS_PER_RELEASE);
    double releases = request.parameters().get(RELEASES, usual);
    if (releases > most || releases != Math.rint(releases)) {
      String fix =
          together
              ? "leave it out, as this family has one"
              : "use a whole number up to the " + Words.count(most, "job");
      throw new InvalidInputException("releases is " + Numbers.exact(releases) + "; " + fix);
    }
    return (int) releases;
  }

  /** Distinct whole times from 0 on, spread over about the horizon. */
  private static double[] times(int count, double horizon, SplittableRandom random) {
    double[] times =
        random.doubles(count, 0, Math.max(1, horizon - count)).map(Math::floor).sorted().toArray();
    times[0] = 0;
    Arrays.setAll(times, stage -> times[stage] + stage);
    return times;
  }
}
