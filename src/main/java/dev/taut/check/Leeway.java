package dev.taut.check;

import dev.taut.api.Run;
import dev.taut.document.Numbers;

/**
 * Compares the times of one schedule. A time may be off by {@link Tolerance#time}, and all the time
 * that is borrowed so is added up, so that it cannot buy a better objective.
 *
 * <p>Each comparison takes a scale: the length of the shortest job that it concerns.
 */
public final class Leeway {
  private double borrowed;

  /** Returns whether one time is at most another. */
  public boolean atMost(double early, double late, double scale) {
    return early <= late || borrow(Decimals.difference(early, late), early, scale);
  }

  /** Returns whether the run lasts at least this long. */
  public boolean lastsAtLeast(Run run, double duration, double scale) {
    return borrow(Decimals.difference(duration, length(run)), run.end(), scale);
  }

  /** Returns whether the run lasts at most this long. */
  public boolean lastsAtMost(Run run, double duration, double scale) {
    return borrow(Decimals.difference(length(run), duration), run.end(), scale);
  }

  /** Returns the difference of the run's times, as they are written. */
  public static double length(Run run) {
    return Decimals.difference(run.end(), run.start());
  }

  /**
   * Ends the check.
   *
   * @param price the most that a unit of borrowed time can take off the objective
   * @throws Rejection if the borrowed time could move the objective past the gap's tolerance
   */
  public void settle(double price, double objective) {
    Rejection.unless(
        borrowed == 0 || borrowed * price <= Tolerance.amount(objective),
        () ->
            "its times are off by "
                + Numbers.exact(borrowed)
                + " in all, which may be worth "
                + Numbers.brief(borrowed * price));
  }

  /** Returns whether a time at this date may be off by an excess that the caller worked out. */
  public boolean borrow(double excess, double at, double scale) {
    return borrow(excess, at, scale, 0);
  }

  /** The same for a sum of lengths, which has its {@link Tolerance#roundings} besides. */
  public boolean borrow(double excess, double at, double scale, double roundings) {
    owe(excess);
    return excess <= 0 || excess <= Tolerance.time(at, scale, roundings);
  }

  /** Counts time as borrowed, for {@link #settle} alone to judge. */
  public void owe(double time) {
    borrowed += Math.max(0, time);
  }
}
