package dev.taut.problem.unrelated.check;

import static dev.taut.check.Outward.stepDown;

import dev.taut.check.Outward;
import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.UnrelatedInstance.Job;

/** The cost is linear in the resource, so one end of its range is best. */
final class LinearFloors implements CostFloors {
  private final Places places;
  private final double[] duration;
  private final double[] slowest;
  private final double[] leastPaid;
  private final double[] fastest;
  private final double[] mostPaid;

  LinearFloors(UnrelatedInstance instance, Places places, int machine) {
    this.places = places;
    duration = new double[places.jobs()];
    slowest = new double[places.jobs()];
    leastPaid = new double[places.jobs()];
    fastest = new double[places.jobs()];
    mostPaid = new double[places.jobs()];
    double leastFactor = places.factor(places.lightestFrom(0));
    for (int at = 0; at < duration.length; at++) {
      Job job = instance.jobs().get(at);
      double price = JobField.UNIT_COST.of(job, machine + 1);
      duration[at] = Outward.decimalDown(JobField.DURATION.of(job, machine + 1));
      slowest[at] = places.shortest(job, machine, JobField.MIN_RESOURCE);
      fastest[at] = places.shortest(job, machine, JobField.MAX_RESOURCE);
      leastPaid[at] = RunTimes.productDown(price, JobField.MIN_RESOURCE.of(job, machine + 1));
      mostPaid[at] = RunTimes.productDown(price, JobField.MAX_RESOURCE.of(job, machine + 1));
      if (fastest[at] < 0) {
        // The range overshoots a time of 0 by a hair, and that hair need not be paid for.
        double work = Outward.timesDown(duration[at], Outward.decimalDown(leastFactor));
        double enough =
            Outward.overDown(work, Outward.decimalUp(JobField.RATE.of(job, machine + 1)));
        mostPaid[at] = Outward.timesDown(Outward.decimalDown(price), enough);
      }
    }
  }

  @Override
  public void fill(double weight, int position, double[] costs) {
    double rise = places.rise(position);
    for (int job = 0; job < duration.length; job++) {
      double added = stepDown(duration[job] * rise);
      double slow = stepDown(weight * stepDown(added + slowest[job])) + leastPaid[job];
      double fast = stepDown(weight * stepDown(added + fastest[job])) + mostPaid[job];
      // No time is below 0, so each end costs at least what it pays.
      costs[job] =
          Math.min(
              Math.max(leastPaid[job], stepDown(slow)), Math.max(mostPaid[job], stepDown(fast)));
    }
  }
}
