package dev.taut.problem.unrelated.check;

import static dev.taut.check.Outward.stepDown;

import dev.taut.check.Interval;
import dev.taut.check.Outward;
import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.UnrelatedInstance.Job;

/**
 * With the load s = weight · factor^k, the cost is s · (duration / u)^k + unitCost · u. Over all u
 * its least is (1 + 1/k) · (k · s)^(1/(k+1)) · (unitCost · duration)^(k/(k+1)), which is a floor
 * for any range. An end u of the range is best instead where the slope there surely points
 * outwards, and that slope is 0 at the load unitCost · u / (k · time(u)).
 */
final class ConvexFloors implements CostFloors {
  private final Places places;
  private final Interval exponent;
  private final Interval root;
  private final double[] unlimited;
  private final double[] slowest;
  private final double[] leastPaid;
  private final double[] leastUpTo;
  private final double[] fastest;
  private final double[] mostPaid;
  private final double[] mostFrom;

  ConvexFloors(UnrelatedInstance instance, Places places, int machine) {
    this.places = places;
    exponent = Interval.decimal(instance.exponent().orElse(1));
    root = Interval.ONE.over(exponent.plus(Interval.ONE));
    Interval rest = exponent.times(root);
    double markup = exponent.power(root).over(rest).low();
    unlimited = new double[places.jobs()];
    slowest = new double[places.jobs()];
    leastPaid = new double[places.jobs()];
    leastUpTo = new double[places.jobs()];
    fastest = new double[places.jobs()];
    mostPaid = new double[places.jobs()];
    mostFrom = new double[places.jobs()];
    for (int at = 0; at < unlimited.length; at++) {
      Job job = instance.jobs().get(at);
      double duration = JobField.DURATION.of(job, machine + 1);
      double price = JobField.UNIT_COST.of(job, machine + 1);
      double least = JobField.MIN_RESOURCE.of(job, machine + 1);
      double most = JobField.MAX_RESOURCE.of(job, machine + 1);
      unlimited[at] =
          Outward.timesDown(markup, powerDown(RunTimes.productDown(price, duration), rest));
      slowest[at] = timeDown(duration, least);
      leastPaid[at] = RunTimes.productDown(price, least);
      leastUpTo[at] =
          Outward.overDown(
              leastPaid[at], Outward.timesUp(exponent.high(), timeUp(duration, least)));
      fastest[at] = timeDown(duration, most);
      mostPaid[at] = RunTimes.productDown(price, most);
      mostFrom[at] =
          Outward.overUp(
              RunTimes.productUp(price, most), Outward.timesDown(exponent.low(), fastest[at]));
    }
  }

  @Override
  public void fill(double weight, int position, double[] costs) {
    // The cost never falls with the load, so any smaller load may stand for the true one.
    double load =
        Outward.timesDown(
            weight, powerDown(Outward.decimalDown(places.factor(position)), exponent));
    double rooted = powerDown(load, root);
    for (int job = 0; job < unlimited.length; job++) {
      double cost = rooted * unlimited[job];
      if (load <= leastUpTo[job]) {
        cost = stepDown(load * slowest[job]) + leastPaid[job];
      } else if (load >= mostFrom[job]) {
        cost = stepDown(load * fastest[job]) + mostPaid[job];
      }
      costs[job] = Math.max(leastPaid[job], stepDown(cost));
    }
  }

  private double timeDown(double duration, double resource) {
    return powerDown(
        Outward.overDown(Outward.decimalDown(duration), Outward.decimalUp(resource)), exponent);
  }

  private double timeUp(double duration, double resource) {
    double base = Outward.overUp(Outward.decimalUp(duration), Outward.decimalDown(resource));
    return Outward.powerUp(base, base < 1 ? exponent.low() : exponent.high());
  }

  /** As {@link Interval#power}, with one power in place of eight. */
  private static double powerDown(double base, Interval exponent) {
    return Outward.powerDown(base, base < 1 ? exponent.high() : exponent.low());
  }
}
