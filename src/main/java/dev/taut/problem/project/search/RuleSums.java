package dev.taut.problem.project.search;

import dev.taut.model.Quantity;
import dev.taut.problem.project.check.Clause;
import dev.taut.problem.project.check.Clause.Inequality;
import dev.taut.problem.project.check.Network;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Rules of any shape, judged on an activity list: how far each is off, and what shift mends it. */
final class RuleSums {
  private final Network network;

  /** By rule and alternative: the inequalities that must all hold. */
  final Inequality[][][] sides;

  /** By rule: the jobs that it names. */
  final int[][] jobs;

  /** By job: the rules that it can keep by moving, once their other jobs are placed. */
  final int[][] timed;

  /** The rules on modes, durations and prices alone, which need no times. */
  final int[] timeless;

  RuleSums(Network network, List<Clause> rules) {
    this.network = network;
    sides = new Inequality[rules.size()][][];
    jobs = new int[rules.size()][];
    Map<Integer, IntStream.Builder> byJob = new HashMap<>();
    IntStream.Builder withoutTimes = IntStream.builder();
    for (int rule = 0; rule < sides.length; rule++) {
      List<List<Inequality>> alternatives = rules.get(rule).alternatives();
      sides[rule] =
          alternatives.stream()
              .map(all -> all.toArray(Inequality[]::new))
              .toArray(Inequality[][]::new);
      List<Inequality> all = alternatives.stream().flatMap(List::stream).toList();
      int[] named =
          all.stream().flatMapToInt(side -> Arrays.stream(side.jobs())).distinct().toArray();
      jobs[rule] = Arrays.stream(named).filter(job -> job >= 0).toArray();
      if (all.stream().noneMatch(this::needsTimes)) {
        withoutTimes.add(rule);
      } else if (named.length == jobs[rule].length) {
        for (int job : named) {
          byJob.computeIfAbsent(job, unused -> IntStream.builder()).add(rule);
        }
      }
    }
    timeless = withoutTimes.build().toArray();
    timed = new int[network.count][];
    Arrays.fill(timed, new int[0]);
    byJob.forEach((job, own) -> timed[job] = own.build().toArray());
  }

  int count() {
    return sides.length;
  }

  /** Returns by how much the rule's nearest alternative fails, or 0. */
  double breach(int rule, ActivityList list) {
    double least = Double.POSITIVE_INFINITY;
    for (Inequality[] alternative : sides[rule]) {
      least = Math.min(least, breach(alternative, list));
    }
    return least;
  }

  double breach(Inequality[] alternative, ActivityList list) {
    double breach = 0;
    for (Inequality side : alternative) {
      breach += (double) Math.max(0, excess(side, list));
    }
    return breach;
  }

  /**
   * Returns the least shift of one job that keeps the rule, or -1 if none within the horizon does.
   *
   * @param direction 1 for later, -1 for earlier
   */
  long shift(int rule, ActivityList list, int job, int direction) {
    long best = -1;
    for (Inequality[] alternative : sides[rule]) {
      long least = 0;
      long most = network.horizon.ticks() - (direction > 0 ? list.end(job) : 0);
      for (Inequality side : alternative) {
        long excess = excess(side, list);
        long slope = direction * slope(side, job);
        if (slope < 0) {
          least = Math.max(least, -Math.floorDiv(excess, slope));
        } else if (excess > 0) {
          most = -1;
        } else if (slope > 0) {
          most = Math.min(most, -excess / slope);
        }
      }
      best = least <= most && (best < 0 || least < best) ? least : best;
    }
    return best;
  }

  /** Returns the sum less its limit. */
  long excess(Inequality side, ActivityList list) {
    long sum = -side.limit();
    for (int at = 0; at < side.jobs().length; at++) {
      sum += side.factors()[at] * value(side.kinds()[at], side.jobs()[at], list);
    }
    return sum;
  }

  /** Returns how the sum grows with each tick by which the job moves later, lateness aside. */
  static long slope(Inequality side, int job) {
    long slope = 0;
    for (int at = 0; at < side.jobs().length; at++) {
      slope +=
          side.jobs()[at] == job && SearchSpace.isEvent(side.kinds()[at]) ? side.factors()[at] : 0;
    }
    return slope;
  }

  private long value(Quantity.Kind kind, int job, ActivityList list) {
    return switch (kind) {
      case START -> list.start(job);
      case END -> list.end(job);
      case DURATION -> list.length[job];
      case MODE -> list.mode[job] + 1;
      case MAKESPAN -> list.makespan;
      case COST ->
          list.price(network, job)
              + network.costs.perLate[job] * Math.max(0, list.end(job) - network.target[job]);
    };
  }

  private boolean needsTimes(Inequality side) {
    return IntStream.range(0, side.jobs().length)
        .anyMatch(
            at ->
                switch (side.kinds()[at]) {
                  case START, END, MAKESPAN -> true;
                  case DURATION, MODE -> false;
                  case COST -> network.costs.perLate[side.jobs()[at]] > 0;
                });
  }
}
