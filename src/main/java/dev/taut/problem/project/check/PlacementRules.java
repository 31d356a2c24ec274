package dev.taut.problem.project.check;

import dev.taut.check.Rejection;
import dev.taut.document.Numbers;
import dev.taut.document.Words;
import dev.taut.model.Quantity;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The rules of a project, on ticks and so exactly. */
public final class PlacementRules {
  private final Network network;
  private final Placement placement;
  private final long[] start;
  private final long[] end;
  private final long makespan;

  private PlacementRules(Placement placement) {
    this.placement = placement;
    network = placement.network();
    start = placement.start();
    end = placement.end();
    makespan = placement.makespan();
  }

  /**
   * Returns the objective.
   *
   * @throws Rejection if the placement breaks a rule
   */
  public static double objective(Placement placement) {
    PlacementRules rules = new PlacementRules(placement);
    Network network = placement.network();
    BigDecimal spent = BigDecimal.ZERO;
    for (int job = 0; job < network.count; job++) {
      rules.checkTimes(job);
      spent = spent.add(placement.cost(job));
    }
    rules.checkLoads();
    Rejection.unless(
        network.costs.budget == Network.NEVER
            || rules.inUnits(spent).compareTo(BigInteger.valueOf(network.costs.budget)) <= 0,
        () -> "the budget is overspent");
    for (Clause clause : network.rules) {
      Rejection.unless(
          clause.alternatives().stream().anyMatch(sides -> sides.stream().allMatch(rules::holds)),
          () -> "the rule " + Words.quote(clause.rule().toString()) + " is broken");
    }
    return network.minimisesCost
        ? spent.add(network.costs.ofMakespan(rules.makespan)).doubleValue()
        : network.time(rules.makespan);
  }

  private void checkTimes(int job) {
    String id = network.jobs.get(job).id();
    int mode = placement.mode()[job];
    Rejection.unless(end[job] - start[job] >= network.shortest[job][mode], id, "is too short");
    Rejection.unless(end[job] - start[job] <= network.longest[job][mode], id, "is too long");
    Rejection.unless(start[job] >= network.release[job], id, "starts before its release");
    Rejection.unless(end[job] <= network.due[job], id, "ends after its due date or the deadline");
    for (Network.Arc arc : network.before[job]) {
      if ((arc.fromEnd() ? end : start)[arc.from()] + arc.lag()
          > (arc.toEnd() ? end : start)[job]) {
        Rejection.unless(
            false, id, "breaks its link from " + Words.quote(network.jobs.get(arc.from()).id()));
      }
    }
  }

  /** A load can only rise at a start, so each start is looked at once all ends up to it are in. */
  private void checkLoads() {
    int[] byStart = runningBy(start);
    int[] byEnd = runningBy(end);
    long[] load = new long[network.loads.capacity.length];
    int ended = 0;
    for (int job : byStart) {
      while (end[byEnd[ended]] <= start[job]) {
        hold(byEnd[ended++], -1, load);
      }
      hold(job, 1, load);
    }
  }

  private int[] runningBy(long[] times) {
    return IntStream.range(0, network.count)
        .filter(job -> end[job] > start[job])
        .boxed()
        .sorted(Comparator.comparingLong(job -> times[job]))
        .mapToInt(job -> job)
        .toArray();
  }

  private void hold(int job, int sign, long[] load) {
    Loads loads = network.loads;
    int[] resources = loads.resources[job][placement.mode()[job]];
    for (int at = 0; at < resources.length; at++) {
      int resource = resources[at];
      load[resource] += sign * loads.amounts[job][placement.mode()[job]][at];
      if (load[resource] > loads.capacity[resource]) {
        throw new Rejection(
            Words.quote(loads.names.get(resource))
                + " is overloaded at "
                + Numbers.exact(network.time(start[job])));
      }
    }
  }

  private boolean holds(Clause.Inequality inequality) {
    BigInteger sum = BigInteger.ZERO;
    for (int at = 0; at < inequality.jobs().length; at++) {
      sum =
          sum.add(
              value(inequality.kinds()[at], inequality.jobs()[at])
                  .multiply(BigInteger.valueOf(inequality.factors()[at])));
    }
    return sum.compareTo(BigInteger.valueOf(inequality.limit())) <= 0;
  }

  private BigInteger value(Quantity.Kind kind, int job) {
    return switch (kind) {
      case START -> BigInteger.valueOf(start[job]);
      case END -> BigInteger.valueOf(end[job]);
      case DURATION -> BigInteger.valueOf(end[job] - start[job]);
      case COST -> inUnits(placement.cost(job));
      case MODE -> BigInteger.valueOf(placement.mode()[job] + 1L);
      case MAKESPAN -> BigInteger.valueOf(makespan);
    };
  }

  /** Costs are whole in their unit wherever something limits them. */
  private BigInteger inUnits(BigDecimal cost) {
    return cost.divide(network.costs.unit).toBigIntegerExact();
  }
}
