package dev.taut.problem.project.model;

import dev.taut.check.Decimals;
import dev.taut.document.Numbers;
import dev.taut.problem.project.check.Clause;
import dev.taut.problem.project.check.Costs;
import dev.taut.problem.project.check.Network;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The schedules that a model holds: those that end by a horizon.
 *
 * @param network the project
 * @param horizon in ticks
 * @param cutoff no schedule that is left out has a lower objective, unless one within is as good
 */
record Scope(Network network, long horizon, double cutoff) {
  /** Returns the scope of all that is as good as a known objective, which may be infinite. */
  static Scope upTo(Network network, double known) {
    long horizon = network.horizon.ticks();
    long perTick = network.minimisesCost ? network.costs.perTick : 1;
    if (Double.isFinite(known) && perTick > 0) {
      long spent =
          network.minimisesCost
              ? Arrays.stream(network.costs.fixed)
                  .mapToLong(costs -> Arrays.stream(costs).min().orElseThrow())
                  .sum()
              : 0;
      horizon = Math.min(horizon, Math.max(0, units(network, known) - spent) / perTick);
    }
    return new Scope(network, horizon, Math.min(known, network.beyondHorizon()));
  }

  /** Returns the scope that reaches to the last due date, where every job has one. */
  static Scope plain(Network network) {
    long last = Arrays.stream(network.due).max().orElseThrow();
    return last < Network.NEVER
        ? new Scope(network, last, Double.POSITIVE_INFINITY)
        : upTo(network, Double.POSITIVE_INFINITY);
  }

  /** Returns an objective in the units of {@link Network#objective}, rounded up. */
  static long units(Network network, double objective) {
    return Decimals.of(objective)
        .divide(network.minimisesCost ? network.costs.unit : network.step, 0, RoundingMode.CEILING)
        .min(BigDecimal.valueOf(Network.NEVER))
        .longValueExact();
  }

  /** Returns why the rows would hold a number above a limit, if they would. */
  Optional<String> obstacle(double limit) {
    double largest =
        Math.max(latest(), (double) Arrays.stream(network.loads.capacity).max().orElse(0));
    if (network.costs.budget != Network.NEVER) {
      largest =
          Math.max(largest, IntStream.range(0, network.count).mapToDouble(this::dearest).sum());
    }
    for (Clause rule : network.rules) {
      for (List<Clause.Inequality> sides : rule.alternatives()) {
        largest = Math.max(largest, rule.alternatives().size() * size(sides.get(0)));
      }
    }
    return largest <= limit
        ? Optional.empty()
        : Optional.of(
            "counted in whole steps and units, its numbers reach "
                + Numbers.brief(largest)
                + ", and the limit is "
                + Numbers.brief(limit)
                + "; use a coarser step, round the numbers, or give a deadline");
  }

  /** Returns a size that a rule's sum stays below. */
  double size(Clause.Inequality sum) {
    double size = 1;
    for (int at = 0; at < sum.jobs().length; at++) {
      int job = sum.jobs()[at];
      size +=
          Math.abs((double) sum.factors()[at])
              * switch (sum.kinds()[at]) {
                case COST -> dearest(job);
                case MODE -> (double) network.longest[job].length;
                case START, MAKESPAN -> horizon + 1.0;
                case END, DURATION -> horizon + 1.0 + network.mostDuration(job);
              };
    }
    return size;
  }

  private double latest() {
    return horizon
        + 1.0
        + Arrays.stream(network.longest).flatMapToLong(Arrays::stream).max().orElse(0);
  }

  private double dearest(int job) {
    Costs costs = network.costs;
    return Arrays.stream(costs.fixed[job]).asDoubleStream().sum()
        + (double) costs.perCut[job] * (network.longest[job][0] - network.shortest[job][0])
        + costs.perLate[job] * (horizon + 1.0);
  }
}
