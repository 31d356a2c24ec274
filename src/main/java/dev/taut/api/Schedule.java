package dev.taut.api;

import java.util.List;

/**
 * What runs where and when.
 *
 * @param runs one run per job, or per piece of a preempted job
 * @param cuts the work taken off jobs; empty except in {@code preemptive}
 */
public record Schedule(List<Run> runs, List<Cut> cuts) {
  /** Copies both lists. */
  public Schedule {
    runs = List.copyOf(runs);
    cuts = List.copyOf(cuts);
  }

  /** Returns a schedule with no cuts. */
  public static Schedule of(List<Run> runs) {
    return new Schedule(runs, List.of());
  }
}
