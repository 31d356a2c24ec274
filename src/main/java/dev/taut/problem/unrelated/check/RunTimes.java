package dev.taut.problem.unrelated.check;

import dev.taut.check.Decimals;
import dev.taut.check.Interval;
import dev.taut.check.Outward;
import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.UnrelatedInstance.Job;
import java.math.BigDecimal;

/** How long a job takes, on a machine and in a position that both count from 1. */
public final class RunTimes {
  /** A difference that is less than this share of its terms is worked out in decimals. */
  private static final double CANCELLING = 1.0 / 16;

  private RunTimes() {}

  /** The time with this resource, good to its last few digits however much the resource saves. */
  public static double of(
      UnrelatedInstance instance, Job job, int machine, int position, double resource) {
    double duration = JobField.DURATION.of(job, machine);
    double factor = instance.positionFactor(position);
    double work = duration * factor;
    if (instance.resource() == UnrelatedInstance.Resource.CONVEX) {
      return Math.pow(work / resource, instance.exponent().orElse(1));
    }
    double rate = JobField.RATE.of(job, machine);
    double time = work - rate * resource;
    return time >= CANCELLING * work
        ? time
        : Math.max(0, difference(duration, factor, rate, resource).doubleValue());
  }

  /** A range that holds every linear time that plain doubles may give for {@link #of}. */
  static Interval inDoubles(
      UnrelatedInstance instance, Job job, int machine, int position, double resource) {
    return Interval.decimal(JobField.DURATION.of(job, machine))
        .times(Interval.decimal(instance.positionFactor(position)))
        .minus(Interval.decimal(JobField.RATE.of(job, machine)).times(Interval.decimal(resource)))
        .max(Interval.ZERO);
  }

  /** At most a · b, for decimals of 0 or more. */
  static double productDown(double a, double b) {
    return Outward.timesDown(Outward.decimalDown(a), Outward.decimalDown(b));
  }

  /** At least a · b, for decimals of 0 or more. */
  static double productUp(double a, double b) {
    return Outward.timesUp(Outward.decimalUp(a), Outward.decimalUp(b));
  }

  /** At most a · b − c · d, for decimals of 0 or more, and short of it by its last digits only. */
  static double differenceDown(double a, double b, double c, double d) {
    if (a == c && b == d) {
      return 0;
    }
    double low = Outward.addDown(productDown(a, b), -productUp(c, d));
    return low >= CANCELLING * a * b ? low : Outward.down(difference(a, b, c, d));
  }

  private static BigDecimal difference(double a, double b, double c, double d) {
    return Decimals.of(a)
        .multiply(Decimals.of(b))
        .subtract(Decimals.of(c).multiply(Decimals.of(d)));
  }
}
