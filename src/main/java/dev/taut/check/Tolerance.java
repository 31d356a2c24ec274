package dev.taut.check;

/** Every tolerance by which a result is judged. NaN passes no comparison. */
public final class Tolerance {
  /** The share of an objective, or of 1 if that is more, by which two objectives may differ. */
  public static final double EPSILON = 1e-6;

  /** The share of a length or a sum of money that is put down to the noise in working it out. */
  public static final double NOISE_SHARE = 1e-8;

  private static final int LAST_PLACES = 64;
  private static final double VISIBLE_SHARE = 1e-3;

  private static final double LAST_DIGITS_SHARE = 1e-12;

  private Tolerance() {}

  /**
   * Returns how far a time may be off: by what doubles cost at this date, or by the noise in
   * working out a job of this length, but never by a visible share of that job.
   */
  public static double time(double date, double length) {
    return time(date, length, 0);
  }

  /** Like {@link #time(double, double)}, for a sum whose {@link #roundings} come on top. */
  static double time(double date, double length, double roundings) {
    double noise = Math.min(NOISE_SHARE * length, EPSILON / 2);
    return Math.min(VISIBLE_SHARE * length, Math.max(lastPlaces(date), noise) + roundings);
  }

  /** Returns how far so many lengths may be off in all, when both ends of each are of this size. */
  public static double roundings(double size, int lengths) {
    return 2.0 * lengths * Math.ulp(size);
  }

  /** Returns what doubles alone cost a time of this size. */
  public static double lastPlaces(double time) {
    return LAST_PLACES * Math.ulp(time);
  }

  /** Returns how far an objective or a cost of this size may be off. */
  public static double amount(double size) {
    return EPSILON * Math.max(1, Math.abs(size));
  }

  /** Returns how far two workings of one number may differ, as a power does between platforms. */
  static double lastDigits(double size) {
    return LAST_DIGITS_SHARE * Math.abs(size);
  }

  /** For amounts: whether a equals b to within {@link #amount}. */
  public static boolean same(double a, double b) {
    return Double.isFinite(b) && Math.abs(a - b) <= amount(b);
  }
}
