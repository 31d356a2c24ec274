package dev.taut.problem.project.check;

import dev.taut.check.Conclusion;
import dev.taut.document.Numbers;
import dev.taut.document.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The starts and ends of the jobs and the makespan, with the least distances between them that the
 * links, the durations and the plain rules set. Longest paths give each event its window.
 */
public final class Events {
  /** Cycles of rules may need many sweeps. Stopping sooner only leaves the windows wider. */
  private static final long MOST_WORK = 100_000_000;

  /** The event {@code to} comes at least so many ticks after the event {@code from}. */
  public record Lag(int from, int to, long least) {}

  public final Network network;

  /** The event that is the makespan. Job j starts at event 2j, and ends at 2j + 1. */
  public final int makespan;

  /**
   * The links, job by job; then the rules' distances; then each job's least duration and its end
   * before the makespan.
   */
  public final List<Lag> lags = new ArrayList<>();

  public final long[] earliest;

  /** The least ticks from each event to the makespan. */
  public final long[] tail;

  private final long[] dated;

  /**
   * The lags and the longest durations, in an order that one sweep follows along any path of links.
   */
  private final List<Lag> sweep = new ArrayList<>();

  private final int ruleLags;
  private boolean hasCycle;

  public Events(Network network) {
    this.network = network;
    makespan = 2 * network.count;
    earliest = new long[makespan + 1];
    dated = new long[makespan + 1];
    Arrays.fill(dated, Network.NEVER);
    for (int job = 0; job < network.count; job++) {
      earliest[start(job)] = network.release[job];
      dated[end(job)] = network.due[job];
      for (Network.Arc arc : network.before[job]) {
        lags.add(new Lag(event(arc.from(), arc.fromEnd()), event(job, arc.toEnd()), arc.lag()));
      }
    }
    dated[makespan] = Arrays.stream(network.due).max().orElseThrow();
    int given = lags.size();
    network.rules.stream()
        .filter(rule -> rule.alternatives().size() == 1)
        .forEach(rule -> rule.alternatives().get(0).forEach(this::add));
    ruleLags = lags.size() - given;
    for (int job = 0; job < network.count; job++) {
      lags.add(new Lag(start(job), end(job), network.leastDuration(job)));
      lags.add(new Lag(end(job), makespan, 0));
    }
    arrange();
    lengthen(earliest, true);
    tail = pathsFrom(makespan, false);
  }

  public static int start(int job) {
    return 2 * job;
  }

  public static int end(int job) {
    return 2 * job + 1;
  }

  /** Returns each event's latest tick, if the makespan is at most the given one. */
  public long[] latest(long horizon) {
    long[] negated = Arrays.stream(dated).map(date -> -Math.min(date, horizon)).toArray();
    lengthen(negated, false);
    return Arrays.stream(negated).map(tick -> -tick).toArray();
  }

  /** Returns the longest paths from an event, or else to it; they are very negative where none. */
  public long[] pathsFrom(int event, boolean forward) {
    long[] length = new long[makespan + 1];
    Arrays.fill(length, -2 * Network.NEVER);
    length[event] = 0;
    lengthen(length, forward);
    return length;
  }

  /** Returns how many steps one call of {@link #pathsFrom} may take. */
  public long pathWork() {
    return Math.min(MOST_WORK, (ruleLags + 2L) * sweep.size());
  }

  /** Returns the distance that an inequality sets, if it is one between two events. */
  public Optional<Lag> distance(Clause.Inequality side) {
    if (side.jobs().length != 2
        || Math.min(event(side, 0), event(side, 1)) < 0
        || side.factors()[0] + side.factors()[1] != 0) {
      return Optional.empty();
    }
    int from = side.factors()[0] > 0 ? 0 : 1;
    return Optional.of(new Lag(event(side, from), event(side, 1 - from), within(-side.limit())));
  }

  /** Returns what follows for schedules whose makespan is at least so many ticks. */
  public Conclusion from(long ticks) {
    long least = Math.max(ticks, earliest[makespan]);
    if (hasCycle) {
      return Conclusion.infeasible("the links and rules ask a job to come after itself");
    }
    long[] latest = latest(Network.NEVER);
    for (int event = 0; event < makespan; event++) {
      if (earliest[event] > latest[event]) {
        return Conclusion.infeasible(
            "by the links and dates, job "
                + Words.quote(network.jobs.get(event / 2).id())
                + (event % 2 == 0 ? " cannot start before " : " cannot end before ")
                + Numbers.exact(network.time(earliest[event]))
                + ", and must by "
                + Numbers.exact(network.time(latest[event])));
      }
    }
    long spent = 0;
    for (int job = 0; job < network.count; job++) {
      long late = Math.min(earliest[end(job)], network.horizon.ticks()) - network.target[job];
      spent +=
          Arrays.stream(network.costs.fixed[job]).min().orElseThrow()
              + network.costs.perLate[job] * Math.max(0, late);
    }
    if (least > latest[makespan]
        || (network.horizon.isProved() && least > network.horizon.ticks())) {
      return Conclusion.infeasible(
          "the jobs cannot all end before "
              + Numbers.exact(network.time(least))
              + ", which the dates and rules do not allow");
    }
    if (spent > network.costs.budget) {
      return Conclusion.infeasible("even at their cheapest, the jobs cost more than the budget");
    }
    long paid = network.costs.perTick * Math.min(least, network.horizon.ticks() + 1);
    return Conclusion.atLeast(network.objective(network.minimisesCost ? spent + paid : least));
  }

  /** A rule's factors have no common divisor, so those of a date or a distance are 1 or -1. */
  private void add(Clause.Inequality side) {
    distance(side).ifPresent(lags::add);
    int event = side.jobs().length == 1 ? event(side, 0) : -1;
    if (event >= 0 && side.factors()[0] > 0) {
      dated[event] = Math.min(dated[event], Math.max(-1, side.limit()));
    } else if (event >= 0) {
      earliest[event] = Math.max(earliest[event], within(-side.limit()));
    }
  }

  private void arrange() {
    Map<Integer, List<Lag>> into = lags.stream().collect(Collectors.groupingBy(lag -> lag.to / 2));
    int[] successors = new int[network.count];
    Arrays.stream(network.before).flatMap(Arrays::stream).forEach(arc -> successors[arc.from()]++);
    List<Integer> lastFirst = new ArrayList<>();
    IntStream.range(0, network.count).filter(job -> successors[job] == 0).forEach(lastFirst::add);
    for (int at = 0; at < lastFirst.size(); at++) {
      for (Network.Arc arc : network.before[lastFirst.get(at)]) {
        if (--successors[arc.from()] == 0) {
          lastFirst.add(arc.from());
        }
      }
    }
    for (int at = network.count - 1; at >= 0; at--) {
      int job = lastFirst.get(at);
      sweep.addAll(into.getOrDefault(job, List.of()));
      sweep.add(new Lag(end(job), start(job), -network.mostDuration(job)));
    }
    sweep.addAll(into.getOrDefault(network.count, List.of()));
  }

  /** A path with no cycle turns back only at a rule, so a later change shows a cycle that grows. */
  private void lengthen(long[] length, boolean forward) {
    boolean changed = true;
    for (long sweeps = 1; changed && (sweeps - 1) * sweep.size() < pathWork(); sweeps++) {
      changed = false;
      for (int at = 0; at < sweep.size(); at++) {
        Lag lag = sweep.get(forward ? at : sweep.size() - 1 - at);
        long known = length[forward ? lag.from : lag.to];
        int next = forward ? lag.to : lag.from;
        long reached = Math.min(Network.NEVER, known + lag.least);
        if (known > -Network.NEVER && reached > length[next]) {
          length[next] = reached;
          changed = true;
        }
      }
      hasCycle |= changed && sweeps == ruleLags + 2;
    }
  }

  private int event(Clause.Inequality side, int at) {
    return switch (side.kinds()[at]) {
      case START -> start(side.jobs()[at]);
      case END -> end(side.jobs()[at]);
      case MAKESPAN -> makespan;
      default -> -1;
    };
  }

  private static int event(int job, boolean isEnd) {
    return isEnd ? end(job) : start(job);
  }

  private static long within(long ticks) {
    return Math.min(Network.NEVER, ticks);
  }
}
