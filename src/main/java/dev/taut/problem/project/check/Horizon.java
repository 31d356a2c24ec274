package dev.taut.problem.project.check;

import dev.taut.check.Decimals;
import dev.taut.document.Faults;
import dev.taut.document.Place;
import dev.taut.model.Quantity;
import dev.taut.problem.project.Job;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A tick by which every job may be taken to end.
 *
 * <p>Take a tick after every date that holds a job back, in which no job runs and no least distance
 * between two events is being waited out. Moving all that follows it one tick earlier breaks no
 * link, capacity or rule of the usual shapes, and raises no cost. So some optimal schedule has no
 * such tick, and ends by the last such date plus all durations and distances.
 *
 * @param ticks the horizon
 * @param isProved whether some optimal schedule ends by it, if there is any; if not, it is a guess
 */
public record Horizon(long ticks, boolean isProved) {
  /** A double then holds each time up to the horizon as its decimal, with room to spare. */
  private static final BigDecimal MOST_DIGITS = new BigDecimal("1e15");

  /** How many times longer a guess is than the horizon of the rules that have a usual shape. */
  private static final int GUESS = 4;

  static Horizon of(
      List<Job> jobs,
      BigDecimal step,
      long[][] longest,
      long[] release,
      long[] due,
      Network.Arc[][] before,
      List<List<List<Linear>>> rules) {
    Waits waits = new Waits(jobs, longest);
    long[] lag = new long[jobs.size()];
    Arrays.stream(before)
        .flatMap(Arrays::stream)
        .forEach(arc -> lag[arc.from()] = Math.max(lag[arc.from()], arc.lag()));
    BigDecimal sum = BigDecimal.ZERO;
    for (int job = 0; job < jobs.size(); job++) {
      sum = sum.add(BigDecimal.valueOf(waits.mostDuration(job) + lag[job]));
    }
    waits.date = BigDecimal.valueOf(Arrays.stream(release).max().orElse(0));
    for (List<List<Linear>> rule : rules) {
      sum =
          sum.add(
              rule.stream()
                  .flatMap(List::stream)
                  .map(waits::distance)
                  .reduce(BigDecimal.ZERO, BigDecimal::max));
    }
    BigDecimal ticks = sum.add(waits.date);
    boolean overflows = ticks.compareTo(BigDecimal.valueOf(Network.NEVER)) >= 0;
    long last = Arrays.stream(due).max().orElseThrow();
    if (!waits.usual) {
      ticks =
          last < Network.NEVER
              ? BigDecimal.valueOf(last)
              : ticks.add(BigDecimal.ONE).multiply(BigDecimal.valueOf(GUESS));
    }
    ticks = overflows ? sum.add(waits.date) : ticks.min(BigDecimal.valueOf(last));
    if (ticks.multiply(step).movePointRight(Math.max(0, step.scale())).compareTo(MOST_DIGITS) > 0) {
      throw Faults.one(
          Place.top("step"),
          "the plan may run to "
              + ticks.multiply(step).toPlainString()
              + " in steps of "
              + step.toPlainString()
              + ", which is more digits than a double holds",
          "count time from the start of the plan, round the times to a coarser step, or give a deadline");
    }
    return new Horizon(ticks.longValueExact(), waits.usual || last < Network.NEVER);
  }

  /** What the rules can make a schedule wait for. */
  private static final class Waits {
    private final List<Job> jobs;
    private final long[][] longest;
    BigDecimal date = BigDecimal.ZERO;
    boolean usual = true;

    Waits(List<Job> jobs, long[][] longest) {
      this.jobs = jobs;
      this.longest = longest;
    }

    long mostDuration(int job) {
      return Arrays.stream(longest[job]).max().orElseThrow();
    }

    /**
     * Returns the distance that a sum can ask for between two events, and notes a date that it
     * sets. The usual shapes are a sum that only falls as jobs move earlier, a date before which
     * one event may not come, and a distance between two events.
     */
    BigDecimal distance(Linear sum) {
      Map<Integer, BigDecimal> byJob = new HashMap<>();
      BigDecimal excess = sum.limit().negate();
      boolean paysForLateness = false;
      for (Map.Entry<Linear.Measure, BigDecimal> term : sum.factors().entrySet()) {
        int job = term.getKey().job();
        Quantity.Kind kind = term.getKey().kind();
        if (term.getKey().isInTicks() && kind != Quantity.Kind.DURATION) {
          byJob.merge(job, term.getValue(), BigDecimal::add);
        } else if (kind == Quantity.Kind.COST && jobs.get(job).lateCost() > 0) {
          paysForLateness = true;
          usual &= term.getValue().signum() > 0;
        }
        excess =
            excess.add(
                term.getValue().max(BigDecimal.ZERO).multiply(mostApartFromStart(kind, job)));
      }
      List<BigDecimal> moving =
          byJob.values().stream().filter(factor -> factor.signum() != 0).sorted().toList();
      if (moving.isEmpty() || moving.get(0).signum() > 0) {
        return BigDecimal.ZERO;
      }
      BigDecimal wait = excess.divide(moving.get(0).negate(), 0, RoundingMode.CEILING);
      usual &= !paysForLateness;
      if (moving.size() == 1) {
        date = date.max(wait);
        return BigDecimal.ZERO;
      }
      usual &= moving.size() == 2 && moving.get(0).add(moving.get(1)).signum() == 0;
      return wait;
    }

    /** Returns the most of a quantity that does not move with its job's start, but for lateness. */
    private BigDecimal mostApartFromStart(Quantity.Kind kind, int job) {
      return switch (kind) {
        case START, MAKESPAN -> BigDecimal.ZERO;
        case END, DURATION -> BigDecimal.valueOf(mostDuration(job));
        case MODE -> BigDecimal.valueOf(longest[job].length);
        case COST ->
            jobs.get(job).modes().stream()
                .map(
                    mode ->
                        Decimals.of(jobs.get(job).unitCost())
                            .multiply(Decimals.of(mode.duration()))
                            .add(Decimals.of(mode.cost())))
                .reduce(BigDecimal.ZERO, BigDecimal::max);
      };
    }
  }
}
