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

  private final Map<Long, Entry> entries = new HashMap<>();
  private final int tenure;
  private final double punishment;
  private List<Entry> present = List.of();
  private long iteration;

  AttributeMemory(int tenure, double punishment) {
    this.tenure = tenure;
    this.punishment = punishment;
  }

  /** A neighbour's makespan, plus its punishment unless it improves; infinity if it is tabu. */
  double value(MachineSchedule neighbour, long currentMakespan) {
    long makespan = neighbour.makespan();
    double each = makespan < currentMakespan ? 0 : punishment;
    double[] value = {(double) makespan};
    neighbour.forEachAttribute(
        attribute -> {
          Entry entry = entries.get(attribute);
          if (entry != null && entry.lastPresent != iteration) {
            boolean allowed = entry.tabuUntil <= iteration || makespan < entry.aspiration;
            value[0] += allowed ? each * entry.timesAdded : Double.POSITIVE_INFINITY;
          }
        });
    return value[0];
  }

  /** Ends an iteration with this schedule: the attributes that it drops become tabu. */
  void moveTo(MachineSchedule schedule) {
    List<Entry> before = present;
    present = new ArrayList<>();
    iteration++;
    schedule.forEachAttribute(
        attribute -> {
          Entry entry = entries.computeIfAbsent(attribute, unused -> new Entry());
          entry.timesAdded += iteration > 1 && entry.lastPresent != iteration - 1 ? 1 : 0;
          entry.lastPresent = iteration;
          entry.aspiration = Math.min(entry.aspiration, schedule.makespan());
          present.add(entry);
        });
    for (Entry entry : before) {
      if (entry.lastPresent != iteration) {
        entry.tabuUntil = iteration + tenure;
      }
    }
  }
}
