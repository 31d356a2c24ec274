package dev.taut.problem.unrelated.model;

import dev.taut.engine.milp.Decoding;
import dev.taut.engine.milp.Encoding;
import dev.taut.engine.milp.Formulation;
import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.assignment.PlaceCosts;
import dev.taut.solver.Parameters;
import java.util.Arrays;

/** A binary for each machine's count, and an assignment of jobs to that count's places. */
public final class PlaceFormulation implements Formulation<UnrelatedInstance> {
  /** Beyond this, finding each machine's limit would hold up the start of a race. */
  private static final double ESTIMATED_FROM = 2e5;

  /** About how many times larger the model is than one that stops at even counts. */
  private static final int TYPICAL_GROWTH = 15;

  @Override
  public String name() {
    return "places";
  }

  @Override
  public String description() {
    return "a choice of job counts with an assignment of jobs to their places";
  }

  @Override
  public double coefficients(UnrelatedInstance instance, Parameters parameters) {
    double jobs = instance.jobCount();
    double withEvenCounts = jobs * jobs * (jobs / instance.machines() + 1);
    if (withEvenCounts > ESTIMATED_FROM) {
      return withEvenCounts * Math.min(instance.machines(), TYPICAL_GROWTH);
    }
    PlaceCosts costs = new PlaceCosts(instance);
    int[] limits = CountLimits.below(CountLimits.ceiling(costs, Double.POSITIVE_INFINITY), costs);
    return Arrays.stream(limits).mapToDouble(limit -> (jobs + 1) * limit * (limit + 1)).sum();
  }

  @Override
  public Encoding encode(UnrelatedInstance instance, Parameters parameters, double known) {
    return new PlaceEncoding(instance, known, false);
  }

  @Override
  public double plainCoefficients(UnrelatedInstance instance, Parameters parameters) {
    return Math.pow(instance.jobCount() + 1.0, 3) * instance.machines();
  }

  @Override
  public Decoding plain(UnrelatedInstance instance, Parameters parameters) {
    return new PlaceEncoding(instance, Double.POSITIVE_INFINITY, true);
  }
}
