package dev.taut.problem.unrelated.assignment;

import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.UnrelatedInstance.Job;
import dev.taut.problem.unrelated.check.JobField;
import dev.taut.problem.unrelated.check.Places;

/**
 * Linear resource: the cost is linear in the resource, so one end of its range is best. A time is
 * the job's shortest plus what the position adds, so that nothing cancels in a row of costs.
 */
final class LinearCosts implements MachineCosts {
  private final UnrelatedInstance instance;
  private final Places places;
  private final int machine;
  private final double[] duration;
  private final double[] slowest;
  private final double[] leastPaid;
  private final double[] fastest;
  private final double[] mostPaid;

  LinearCosts(UnrelatedInstance instance, Places places, int machine) {
    this.instance = instance;
    this.places = places;
    this.machine = machine;
    int jobs = instance.jobCount();
    duration = new double[jobs];
    slowest = new double[jobs];
    leastPaid = new double[jobs];
    fastest = new double[jobs];
    mostPaid = new double[jobs];
    for (int job = 0; job < jobs; job++) {
      Job data = instance.jobs().get(job);
      double price = JobField.UNIT_COST.of(data, machine + 1);
      duration[job] = JobField.DURATION.of(data, machine + 1);
      slowest[job] = places.shortest(data, machine, JobField.MIN_RESOURCE);
      leastPaid[job] = price * JobField.MIN_RESOURCE.of(data, machine + 1);
      fastest[job] = places.shortest(data, machine, JobField.MAX_RESOURCE);
      mostPaid[job] = price * JobField.MAX_RESOURCE.of(data, machine + 1);
    }
  }

  @Override
  public double resource(int job, double weight, int position) {
    double added = duration[job] * places.rise(position);
    JobField end =
        cost(weight, added + fastest[job], mostPaid[job])
                < cost(weight, added + slowest[job], leastPaid[job])
            ? JobField.MAX_RESOURCE
            : JobField.MIN_RESOURCE;
    return end.of(instance.jobs().get(job), machine + 1);
  }

  @Override
  public double cost(int job, double weight, int position) {
    return costAfter(job, weight, places.rise(position));
  }

  /** A range may overshoot a time of 0 by a hair, which counts as 0. */
  private static double cost(double weight, double time, double paid) {
    return weight * Math.max(0, time) + paid;
  }

  @Override
  public void fill(double weight, int position, double[] costs) {
    double rise = places.rise(position);
    for (int job = 0; job < duration.length; job++) {
      costs[job] = costAfter(job, weight, rise);
    }
  }

  private double costAfter(int job, double weight, double rise) {
    double added = duration[job] * rise;
    return Math.min(
        cost(weight, added + slowest[job], leastPaid[job]),
        cost(weight, added + fastest[job], mostPaid[job]));
  }
}
