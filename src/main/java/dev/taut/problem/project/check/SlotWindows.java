package dev.taut.problem.project.check;

import dev.taut.check.Rejection;

/**
 * A project up to a horizon, on slots of some ticks each. Shift a schedule by any of 0 to grid − 1
 * ticks and round its times down to slots: each result keeps these windows and all capacities, and
 * on average they cost no more than the schedule does.
 */
public final class SlotWindows {
  /** The most slots that all windows may have together. */
  public static final long MOST_CELLS = 16_000_000;

  public final Events events;
  public final long horizon;
  public final long grid;

  /** By event: its first and last slot. */
  public final int[] first;

  public final int[] last;
  public final int slots;

  /**
   * Lays the windows out.
   *
   * @throws Rejection if one is empty, or they are too large
   */
  public SlotWindows(Events events, long horizon, long grid) {
    Rejection.unless(
        horizon >= 0
            && horizon <= events.network.horizon.ticks()
            && grid >= 1
            && grid <= horizon + 1
            && horizon / grid < MOST_CELLS,
        () -> "the horizon or the grid is out of range");
    this.events = events;
    this.horizon = horizon;
    this.grid = grid;
    long[] latest = events.latest(horizon);
    first = new int[latest.length];
    last = new int[latest.length];
    long cells = 0;
    for (int event = 0; event < latest.length; event++) {
      Rejection.unless(
          events.earliest[event] <= latest[event], () -> "the horizon leaves a job no time");
      first[event] = (int) down(events.earliest[event]);
      last[event] = (int) up(latest[event]);
      cells += last[event] - first[event] + 1;
    }
    Rejection.unless(cells <= MOST_CELLS, () -> "the windows have too many slots");
    slots = (int) up(horizon);
  }

  /** Returns the fewest slots that so many ticks can become, cut off where that changes nothing. */
  public int fewest(long ticks) {
    return (int) Math.max(-slots - 1, Math.min(slots + 1, down(ticks)));
  }

  /** Returns the most slots that so many ticks, which are not negative, can become. */
  public int most(long ticks) {
    return (int) Math.min(slots + 1, up(ticks));
  }

  private long down(long ticks) {
    return Math.floorDiv(ticks, grid);
  }

  private long up(long ticks) {
    return -Math.floorDiv(-ticks, grid);
  }
}
