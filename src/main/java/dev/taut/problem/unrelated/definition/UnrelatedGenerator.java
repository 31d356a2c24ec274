package dev.taut.problem.unrelated.definition;

import dev.taut.api.InvalidInputException;
import dev.taut.problem.Generator;
import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.UnrelatedInstance.Job;
import dev.taut.problem.unrelated.UnrelatedInstance.Objective;
import dev.taut.problem.unrelated.UnrelatedInstance.Resource;
import dev.taut.solver.Parameter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Random instances in which the resource is worth its cost in some places and not in others. */
final class UnrelatedGenerator implements Generator<UnrelatedInstance> {
  private static final Parameter EXPONENT =
      new Parameter("exponent", 1, 0.01, 4, "the exponent of a convex resource");
  private static final long MOST_PAIRS = 10_000_000;

  @Override
  public List<String> families() {
    return List.of("learning", "ageing", "identical");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(EXPONENT);
  }

  @Override
  public Map<String, List<String>> choices() {
    return Map.of("objective", List.of("tadc", "tadw"), "resource", List.of("linear", "convex"));
  }

  @Override
  public UnrelatedInstance generate(Request request) {
    int jobs = request.jobs();
    int machines = request.machines().orElse((int) Math.max(2, Math.min(30, Math.sqrt(jobs))));
    int columns = request.family().equals("identical") ? 1 : Math.max(1, machines);
    if ((long) jobs * columns > MOST_PAIRS) {
      throw new InvalidInputException(
          jobs
              + " jobs on "
              + machines
              + " machines are too many to draw; keep their product to "
              + MOST_PAIRS);
    }
    Map<String, String> texts = request.parameters().texts();
    Objective objective = "tadw".equals(texts.get("objective")) ? Objective.TADW : Objective.TADC;
    Resource resource = "convex".equals(texts.get("resource")) ? Resource.CONVEX : Resource.LINEAR;
    double power = request.family().equals("ageing") ? 0.15 : -0.2;
    UnrelatedInstance.Builder builder =
        UnrelatedInstance.builder(machines, objective, resource).positionExponent(power);
    if (resource == Resource.CONVEX) {
      builder.exponent(request.parameters().get(EXPONENT));
    }
    double count = (double) jobs / Math.max(1, machines);
    long dearest = 30 + (long) Math.min(1e11, count * count / 2);
    double leastFactor = Math.min(1, StrictMath.pow(jobs, power));
    SplittableRandom random = new SplittableRandom(request.seed());
    for (int index = 1; index <= jobs; index++) {
      double[] durations = whole(random, columns, 10, 100);
      Job job =
          Job.of("J" + index)
              .withDuration(durations)
              .withUnitCost(whole(random, columns, 5, dearest));
      builder.job(
          resource == Resource.CONVEX
              ? job.withMinResource(0.5)
              : linear(job, durations, leastFactor, random));
    }
    return builder.build();
  }

  /** The resource can take four fifths off the job's shortest time. */
  private static Job linear(
      Job job, double[] durations, double leastFactor, SplittableRandom random) {
    double[] rates =
        Arrays.stream(whole(random, durations.length, 50, 300)).map(rate -> rate / 100).toArray();
    double[] most = new double[durations.length];
    Arrays.setAll(most, at -> Math.floor(80 * durations[at] * leastFactor / rates[at]) / 100);
    return job.withRate(rates).withMaxResource(most);
  }

  private static double[] whole(SplittableRandom random, int count, long least, long most) {
    return random.longs(count, least, most + 1).asDoubleStream().toArray();
  }
}
