package dev.taut.problem.project.search;

import dev.taut.problem.project.check.Loads;
import dev.taut.problem.project.check.Network;
import java.util.Arrays;
import java.util.function.DoubleSupplier;

/** Makes activity lists from nothing, by the classic priority rules. */
final class PriorityRules {
  /** What goes first. */
  enum Urgency {
    /** The job that must start soonest for all that follows it to be on time. */
    LATEST_START,
    LATEST_END,
    /** The job with the greatest share of some resource. */
    WIDEST,
    /** The job whose lateness costs most for the capacity that it takes. */
    DEAREST
  }

  private final SearchSpace space;
  private final Network network;
  private final ListSorter sorter;

  PriorityRules(SearchSpace space, ListSorter sorter) {
    this.space = space;
    this.sorter = sorter;
    network = space.network;
  }

  /** Gives each job its fastest mode and duration, or its cheapest. */
  void chooseModes(ActivityList list, boolean fastest) {
    for (int job = 0; job < space.count; job++) {
      long[] first = fastest ? network.shortest[job] : network.costs.fixed[job];
      long[] second = fastest ? network.costs.fixed[job] : network.shortest[job];
      int best = 0;
      for (int mode = 1; mode < first.length; mode++) {
        if (first[mode] < first[best]
            || (first[mode] == first[best] && second[mode] < second[best])) {
          best = mode;
        }
      }
      list.mode[job] = best;
      list.length[job] = (fastest ? network.shortest : network.longest)[job][best];
    }
  }

  /**
   * Orders a list whose modes are chosen.
   *
   * @param blur gives each job a random addition to its key, as a share of the keys' range
   */
  void order(ActivityList list, Urgency urgency, DoubleSupplier blur) {
    System.arraycopy(space.precedences.order, 0, list.order, 0, space.count);
    latestTimes(list);
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int job = 0; job < space.count; job++) {
      double key = key(list, job, urgency);
      least = Math.min(least, key);
      most = Math.max(most, key);
    }
    for (int job = 0; job < space.count; job++) {
      double share = most > least ? (key(list, job, urgency) - least) / (most - least) : 0;
      sorter.key[job] = (long) ((share + blur.getAsDouble()) * 0x1p30);
    }
    sorter.byKey(list.order);
  }

  private double key(ActivityList list, int job, Urgency urgency) {
    return switch (urgency) {
      case LATEST_START -> (double) list.start(job);
      case LATEST_END -> (double) list.end(job);
      case WIDEST -> -width(job, list.mode[job]);
      case DEAREST ->
          Math.log(
              (1 + width(job, list.mode[job]) * (double) list.length[job])
                  / (0.01 + (double) network.costs.perLate[job]));
    };
  }

  private double width(int job, int mode) {
    Loads loads = network.loads;
    double width = 0;
    for (int at = 0; at < loads.resources[job][mode].length; at++) {
      long capacity = loads.capacity[loads.resources[job][mode][at]];
      width = Math.max(width, (double) loads.amounts[job][mode][at] / (double) capacity);
    }
    return width;
  }

  /** Times the list as late as its dates and targets allow, were there resources for all. */
  private void latestTimes(ActivityList list) {
    long last = 0;
    for (int job : list.order) {
      list.startAt(job, space.precedences.earliestStart(list, job, space.release[job]));
      last = Math.max(last, list.end(job));
    }
    long latestDue = Arrays.stream(space.due).max().orElse(0);
    for (int job = 0; job < space.count; job++) {
      last = Math.max(last, wanted(job) < latestDue ? wanted(job) : 0);
    }
    for (int at = space.count - 1; at >= 0; at--) {
      int job = list.order[at];
      long end = space.precedences.latestEnd(list, job, Math.min(last, wanted(job)));
      list.startAt(job, end - list.length[job]);
    }
  }

  private long wanted(int job) {
    return space.paysForLateness && network.costs.perLate[job] > 0
        ? Math.min(space.due[job], network.target[job])
        : space.due[job];
  }
}
