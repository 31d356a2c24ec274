package dev.taut.problem.unrelated.assignment;

import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.UnrelatedInstance.Job;
import dev.taut.problem.unrelated.check.JobField;

/** Linear resource: the cost is linear in the resource, so one end of its range is best. */
final class LinearCosts implements MachineCosts {
  private final UnrelatedInstance instance;
  private final int machine;
  private final double[] duration;
  private final double[] leastSaved;
  private final double[] leastPaid;
  private final double[] mostSaved;
  private final double[] mostPaid;

  LinearCosts(UnrelatedInstance instance, int machine) {
    this.instance = instance;
    this.machine = machine;
    int jobs = instance.jobCount();
    duration = new double[jobs];
    leastSaved = new double[jobs];
    leastPaid = new double[jobs];
    mostSaved = new double[jobs];
    mostPaid = new double[jobs];
    for (int job = 0; job < jobs; job++) {
      Job data = instance.jobs().get(job);
      duration[job] = JobField.DURATION.of(data, machine + 1);
      leastSaved[job] =
          JobField.RATE.of(data, machine + 1) * JobField.MIN_RESOURCE.of(data, machine + 1);
      leastPaid[job] =
          JobField.UNIT_COST.of(data, machine + 1) * JobField.MIN_RESOURCE.of(data, machine + 1);
      mostSaved[job] =
          JobField.RATE.of(data, machine + 1) * JobField.MAX_RESOURCE.of(data, machine + 1);
      mostPaid[job] =
          JobField.UNIT_COST.of(data, machine + 1) * JobField.MAX_RESOURCE.of(data, machine + 1);
    }
  }

  @Override
  public double resource(int job, double weight, double factor) {
    double work = duration[job] * factor;
    Job data = instance.jobs().get(job);
    return cost(weight, work - mostSaved[job], mostPaid[job])
            < cost(weight, work - leastSaved[job], leastPaid[job])
        ? JobField.MAX_RESOURCE.of(data, machine + 1)
        : JobField.MIN_RESOURCE.of(data, machine + 1);
  }

  @Override
  public double cost(int job, double weight, double factor) {
    double work = duration[job] * factor;
    return Math.min(
        cost(weight, work - leastSaved[job], leastPaid[job]),
        cost(weight, work - mostSaved[job], mostPaid[job]));
  }

  /** Rounding can leave a fully compressed job a hair below 0, which counts as 0. */
  private static double cost(double weight, double time, double paid) {
    return weight * Math.max(0, time) + paid;
  }

  @Override
  public void fill(double weight, double factor, double[] costs) {
    for (int job = 0; job < duration.length; job++) {
      costs[job] = cost(job, weight, factor);
    }
  }
}
