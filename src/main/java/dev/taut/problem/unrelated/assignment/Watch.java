package dev.taut.problem.unrelated.assignment;

import java.util.function.BooleanSupplier;

/**
 * Counts arithmetic done and asks, a fraction of a millisecond apart, whether to stop. The count
 * lets searches share out their effort without a clock, so that runs repeat.
 */
public final class Watch {
  private static final long WORK_BETWEEN_POLLS = 200_000;

  private final BooleanSupplier shouldStop;
  private long work;
  private long nextPoll = WORK_BETWEEN_POLLS;

  /** A watch that ends the work once {@code shouldStop} says so. */
  public Watch(BooleanSupplier shouldStop) {
    this.shouldStop = shouldStop;
  }

  /** A watch that never stops. */
  public static Watch endless() {
    return new Watch(() -> false);
  }

  /**
   * Records about {@code steps} inner-loop steps.
   *
   * @throws Stopped when the work must end; whatever was being updated is then unusable
   */
  public void spend(long steps) {
    work += steps;
    if (work >= nextPoll) {
      nextPoll = work + WORK_BETWEEN_POLLS;
      if (shouldStop.getAsBoolean()) {
        throw new Stopped();
      }
    }
  }

  /** The steps recorded so far. */
  public long work() {
    return work;
  }

  /** Unwinds to the solver, so that no half-finished sum can pass for a bound. */
  public static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Stopped() {
      super(null, null, false, false);
    }
  }
}
