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
  private final double[] spare;

  LinearFloors(UnrelatedInstance instance, Places places, int machine) {
    this.places = places;
    duration = new double[places.jobs()];
    slowest = new double[places.jobs()];
    leastPaid = new double[places.jobs()];
    fastest = new double[places.jobs()];
    mostPaid = new double[places.jobs()];
    spare = new double[places.jobs()];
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
    // Each loop is short enough for the compiler to vectorise it.
    atEnd(weight, places.rise(position), slowest, leastPaid, costs);
    atEnd(weight, places.rise(position), fastest, mostPaid, spare);
    for (int job = 0; job < spare.length; job++) {
      // Nothing cancels in either sum, so one step for each of its two roundings can come last.
      costs[job] = Math.max(0, stepDown(stepDown(Math.min(costs[job], spare[job]))));
    }
  }

  private void atEnd(double weight, double rise, double[] time, double[] paid, double[] costs) {
    for (int job = 0; job < time.length; job++) {
      costs[job] =
          weight * Math.max(0, stepDown(stepDown(duration[job] * rise) + time[job])) + paid[job];
    }
  }
}
