package dev.taut.problem.unrelated.assignment;

import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.UnrelatedInstance.Job;
import dev.taut.problem.unrelated.check.JobField;
import dev.taut.problem.unrelated.check.Places;

/**
 * Convex resource. With the load s = weight · factor^k, the cost is s · (duration / u)^k + unitCost
 * · u. Its derivative vanishes at u = s^(1/(k+1)) · (k · duration^k / unitCost)^(1/(k+1)), where it
 * equals (1 + 1/k) · unitCost · u; outside the resource's range the nearer end is best. The second
 * factor, the job's appetite, is kept, so a row of costs needs no power per job.
 */
final class ConvexCosts implements MachineCosts {
  private final Places places;
  private final double exponent;
  private final double markup;
  private final double[] appetite;
  private final double[] unitCost;
  private final double[] least;
  private final double[] most;
  private final double[] slowest;
  private final double[] fastest;

  ConvexCosts(UnrelatedInstance instance, Places places, int machine) {
    this.places = places;
    int jobs = instance.jobCount();
    exponent = instance.exponent().orElse(1);
    markup = 1 + 1 / exponent;
    appetite = new double[jobs];
    unitCost = new double[jobs];
    least = new double[jobs];
    most = new double[jobs];
    slowest = new double[jobs];
    fastest = new double[jobs];
    for (int job = 0; job < jobs; job++) {
      Job data = instance.jobs().get(job);
      double duration = JobField.DURATION.of(data, machine + 1);
      unitCost[job] = JobField.UNIT_COST.of(data, machine + 1);
      least[job] = JobField.MIN_RESOURCE.of(data, machine + 1);
      most[job] = JobField.MAX_RESOURCE.of(data, machine + 1);
      slowest[job] = Math.pow(duration / least[job], exponent);
      fastest[job] = Math.pow(duration / most[job], exponent);
      appetite[job] =
          Math.pow(duration, 1 / markup) * Math.pow(exponent / unitCost[job], 1 / (exponent + 1));
    }
  }

  @Override
  public double resource(int job, double weight, int position) {
    double ideal = root(load(weight, position)) * appetite[job];
    return ideal > least[job] ? Math.min(ideal, most[job]) : least[job];
  }

  @Override
  public double cost(int job, double weight, int position) {
    double load = load(weight, position);
    return costUnder(job, load, root(load));
  }

  @Override
  public void fill(double weight, int position, double[] costs) {
    double load = load(weight, position);
    double root = root(load);
    for (int job = 0; job < appetite.length; job++) {
      costs[job] = costUnder(job, load, root);
    }
  }

  private double costUnder(int job, double load, double root) {
    // A free resource that buys nothing makes this 0 · ∞, and NaN takes the least resource.
    double ideal = root * appetite[job];
    if (ideal > least[job]) {
      return ideal < most[job]
          ? markup * unitCost[job] * ideal
          : load * fastest[job] + unitCost[job] * most[job];
    }
    return load * slowest[job] + unitCost[job] * least[job];
  }

  private double load(double weight, int position) {
    return weight * Math.pow(places.factor(position), exponent);
  }

  private double root(double load) {
    return Math.pow(load, 1 / (exponent + 1));
  }
}
