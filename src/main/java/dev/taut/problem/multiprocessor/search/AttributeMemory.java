package dev.taut.problem.multiprocessor.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the paper's Algorithm 2 remembers of each attribute: its α, β and γ. */
final class AttributeMemory {
  private static final class Entry {
    long tabuUntil;
    long aspiration = Long.MAX_VALUE;
    int timesAdded;
    long lastPresent = -1;
  }

  private static final Entry NEVER_MET = new Entry();

  private final Map<Long, Entry> entries = new HashMap<>();
  private final int tenure;
  private final double punishment;
  private List<Entry> present = List.of();
  private long iteration;

  AttributeMemory(int tenure, double punishment) {
    this.tenure = tenure;
    this.punishment = punishment;
  }

  /**
   * A neighbour's makespan, plus its punishment unless it improves. Infinity unless some attribute
   * that it adds is not tabu, or has never been in so short a schedule.
   */
  double value(MachineSchedule neighbour, long currentMakespan) {
    long makespan = neighbour.makespan();
    boolean allowed = false;
    long repeats = 0;
    for (long attribute : neighbour.attributes()) {
      Entry entry = entries.getOrDefault(attribute, NEVER_MET);
      if (entry.lastPresent != iteration) {
        allowed |= entry.tabuUntil <= iteration || makespan < entry.aspiration;
        repeats += entry.timesAdded;
      }
    }
    double punished = makespan < currentMakespan ? 0 : punishment * (double) repeats;
    return allowed ? (double) makespan + punished : Double.POSITIVE_INFINITY;
  }

  /** Ends an iteration with this schedule: the attributes that it drops become tabu. */
  void moveTo(MachineSchedule schedule) {
    List<Entry> before = present;
    present = new ArrayList<>();
    iteration++;
    for (long attribute : schedule.attributes()) {
      Entry entry = entries.computeIfAbsent(attribute, unused -> new Entry());
      entry.timesAdded += iteration > 1 && entry.lastPresent != iteration - 1 ? 1 : 0;
      entry.lastPresent = iteration;
      entry.aspiration = Math.min(entry.aspiration, schedule.makespan());
      present.add(entry);
    }
    for (Entry entry : before) {
      if (entry.lastPresent != iteration) {
        entry.tabuUntil = iteration + tenure;
      }
    }
  }
}
