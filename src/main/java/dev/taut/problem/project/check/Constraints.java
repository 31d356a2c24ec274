package dev.taut.problem.project.check;

import dev.taut.check.Rejection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A project within its horizon, as whole variables under nogoods, sums and resources. Every such
 * schedule satisfies it, with {@link #objective} at most its own. Proofs name variables by their
 * numbers, so the order in which they are made is part of the format of a result.
 */
public final class Constraints {
  private static final String TOO_LARGE = "the instance has numbers above 2^39 steps or units";

  /** A variable plus a number. */
  public record Shifted(int variable, long offset) {
    public long atLeast(long value) {
      return Atoms.atLeast(variable, value - offset);
    }

    public long atMost(long value) {
      return Atoms.atMost(variable, value - offset);
    }
  }

  /** If the condition holds, Σ factor · variable ≤ limit. Each factor is above 0. */
  public record Limit(long condition, int[] variables, long[] factors, long limit) {}

  /** The uses of the tasks that run at any one tick add up to at most the capacity. */
  public record Capacity(long capacity, Shifted[] start, Shifted[] end, Shifted[] use) {}

  /** Each holds atoms that are never all true. */
  public final List<long[]> nogoods = new ArrayList<>();

  public final List<Limit> limits = new ArrayList<>();
  public final List<Capacity> capacities = new ArrayList<>();
  public final Shifted[] start;
  public final Shifted[] end;
  public final Shifted[] duration;

  /** From 1. */
  public final Shifted[] mode;

  /** The cost of the job's mode. */
  public final Shifted[] fixedCost;

  /** The whole objective divided by {@link #scale}, and rounded down. */
  public final int objective;

  public final long scale;

  private final Network network;
  private final List<Long> lows = new ArrayList<>(List.of(0L, 0L));
  private final long[][] inMode;
  private final Shifted[] late;
  private final Shifted makespan;
  private boolean makespanIsAnEnd;

  /**
   * Builds the model.
   *
   * @throws Rejection if its numbers are too large for atoms
   */
  public Constraints(Network network) {
    this.network = network;
    int count = network.count;
    start = new Shifted[count];
    end = new Shifted[count];
    duration = new Shifted[count];
    mode = new Shifted[count];
    fixedCost = new Shifted[count];
    late = new Shifted[count];
    inMode = new long[count][];
    makespan = variable(network.horizon.ticks());
    IntStream.range(0, count).forEach(this::addJob);
    Arrays.stream(network.before).flatMap(Arrays::stream).forEach(arc -> limits.add(link(arc)));
    IntStream.range(0, network.loads.capacity.length).forEach(this::addResource);
    network.rules.forEach(this::addRule);
    if (network.costs.budget != Network.NEVER) {
      limits.add(spent().atMost(network.costs.budget, Atoms.TRUE));
    }
    long most =
        Arrays.stream(network.costs.most).sum() + network.costs.perTick * network.horizon.ticks();
    scale = network.minimisesCost ? 1 + most / Atoms.MOST_VALUE : 1;
    Shifted total = network.minimisesCost ? variable(most / scale + 1) : makespan;
    objective = total.variable;
    if (network.minimisesCost) {
      limits.add(
          spent()
              .plus(network.costs.perTick, makespan)
              .plus(-scale, total)
              .atMost(scale - 1, Atoms.TRUE));
    }
  }

  /** Returns each variable's least value. */
  public long[] lows() {
    return lows.stream().mapToLong(low -> low).toArray();
  }

  /** Returns the limit that a link sets. */
  public Limit link(Network.Arc arc) {
    return new Total()
        .plus(1, (arc.fromEnd() ? end : start)[arc.from()])
        .plus(-1, (arc.toEnd() ? end : start)[arc.to()])
        .atMost(-arc.lag(), Atoms.TRUE);
  }

  /** Returns the bound that follows if no solution has {@link #objective} below this value. */
  public double bound(long value) {
    return Math.min(
        network.beyondHorizon(),
        value > -lows.get(objective ^ 1)
            ? Double.POSITIVE_INFINITY
            : network.objective(value * scale));
  }

  private void addJob(int job) {
    long horizon = network.horizon.ticks();
    int modes = network.longest[job].length;
    inMode[job] =
        IntStream.range(0, modes).mapToLong(unused -> modes == 1 ? Atoms.TRUE : choice()).toArray();
    mode[job] = byMode(job, LongStream.rangeClosed(1, modes).toArray());
    fixedCost[job] = byMode(job, network.costs.fixed[job]);
    duration[job] =
        modes == 1
            ? between(network.shortest[job][0], network.longest[job][0])
            : byMode(job, network.longest[job]);
    start[job] = variable(horizon);
    end[job] =
        duration[job].variable == 0
            ? new Shifted(start[job].variable, duration[job].offset)
            : variable(horizon);
    for (int sign : duration[job].variable == 0 ? new int[0] : new int[] {1, -1}) {
      limits.add(
          new Total()
              .plus(sign, start[job])
              .plus(sign, duration[job])
              .plus(-sign, end[job])
              .atMost(0, Atoms.TRUE));
    }
    nogoods.add(new long[] {start[job].atMost(Math.min(network.release[job] - 1, horizon))});
    nogoods.add(new long[] {end[job].atLeast(Math.min(network.due[job], horizon) + 1)});
    limits.add(new Total().plus(1, end[job]).plus(-1, makespan).atMost(0, Atoms.TRUE));
    long target = network.target[job];
    late[job] = between(0, network.costs.perLate[job] > 0 ? Math.max(0, horizon - target) : 0);
    if (late[job].variable != 0) {
      limits.add(new Total().plus(1, end[job]).plus(-1, late[job]).atMost(target, Atoms.TRUE));
      limits.add(
          new Total().plus(1, late[job]).plus(-1, end[job]).atMost(-target, late[job].atLeast(1)));
    }
  }

  /**
   * Returns what has each mode's value: at most a value only in such a mode, and likewise at least.
   */
  private Shifted byMode(int job, long[] values) {
    Shifted chosen =
        between(
            Arrays.stream(values).min().orElseThrow(), Arrays.stream(values).max().orElseThrow());
    for (int at = 0; chosen.variable != 0 && at < values.length; at++) {
      long value = values[at];
      nogoods.add(new long[] {inMode[job][at], chosen.atMost(value - 1)});
      nogoods.add(new long[] {inMode[job][at], chosen.atLeast(value + 1)});
      nogoods.add(inNoMode(job, other -> values[other] < value, chosen.atMost(value - 1)));
      nogoods.add(inNoMode(job, other -> values[other] > value, chosen.atLeast(value + 1)));
    }
    if (chosen.variable != 0) {
      nogoods.add(inNoMode(job, other -> true, Atoms.TRUE));
    }
    return chosen;
  }

  private long[] inNoMode(int job, IntPredicate among, long beside) {
    return LongStream.concat(
            LongStream.of(beside),
            IntStream.range(0, inMode[job].length)
                .filter(among)
                .mapToLong(at -> Atoms.not(inMode[job][at])))
        .toArray();
  }

  private void addResource(int resource) {
    List<Integer> users = new ArrayList<>();
    List<Shifted> uses = new ArrayList<>();
    for (int job = 0; job < network.count; job++) {
      long[] amounts = new long[inMode[job].length];
      for (int at = 0; at < amounts.length; at++) {
        amounts[at] = network.loads.use(job, at, resource);
      }
      if (Arrays.stream(amounts).anyMatch(amount -> amount > 0)) {
        users.add(job);
        uses.add(byMode(job, amounts));
      }
    }
    capacities.add(
        new Capacity(
            between(network.loads.capacity[resource], network.loads.capacity[resource]).offset,
            users.stream().map(job -> start[job]).toArray(Shifted[]::new),
            users.stream().map(job -> end[job]).toArray(Shifted[]::new),
            uses.toArray(new Shifted[0])));
  }

  private void addRule(Clause rule) {
    anyOf(
        rule.alternatives().stream()
            .<LongConsumer>map(sides -> chosen -> sides.forEach(side -> addSide(side, chosen)))
            .toList());
  }

  private void addSide(Clause.Inequality side, long condition) {
    Total total = new Total();
    for (int at = 0; at < side.jobs().length; at++) {
      int job = side.jobs()[at];
      long factor = side.factors()[at];
      switch (side.kinds()[at]) {
        case START -> total.plus(factor, start[job]);
        case END -> total.plus(factor, end[job]);
        case DURATION -> total.plus(factor, duration[job]);
        case MODE -> total.plus(factor, mode[job]);
        case COST -> plusCost(total, factor, job);
        case MAKESPAN -> total.plus(factor, factor < 0 ? lastEnd() : makespan);
      }
    }
    limits.add(total.atMost(side.limit(), condition));
  }

  /** The makespan is otherwise free to be later than every end, which such a rule would exploit. */
  private Shifted lastEnd() {
    if (!makespanIsAnEnd) {
      makespanIsAnEnd = true;
      anyOf(
          Stream.of(end)
              .<LongConsumer>map(
                  last ->
                      chosen ->
                          limits.add(
                              new Total().plus(1, makespan).plus(-1, last).atMost(0, chosen)))
              .toList());
    }
    return makespan;
  }

  /** Gives each alternative an atom on which it is to hold, of which one is true. */
  private void anyOf(List<LongConsumer> alternatives) {
    long[] none = new long[alternatives.size()];
    for (int at = 0; at < none.length; at++) {
      none[at] = none.length == 1 ? Atoms.FALSE : Atoms.not(choice());
      alternatives.get(at).accept(Atoms.not(none[at]));
    }
    nogoods.add(none);
  }

  private Total spent() {
    Total total = new Total();
    IntStream.range(0, network.count).forEach(job -> plusCost(total, 1, job));
    return total;
  }

  private void plusCost(Total total, long factor, int job) {
    // The duration's variable counts up from the shortest, which keeps every product in range.
    Shifted minusCut =
        new Shifted(duration[job].variable, network.shortest[job][0] - network.longest[job][0]);
    total
        .plus(factor, fixedCost[job])
        .plus(-factor * network.costs.perCut[job], minusCut)
        .plus(factor * network.costs.perLate[job], late[job]);
  }

  private long choice() {
    return variable(1).atLeast(1);
  }

  /** Returns the least value plus a variable from 0, or a constant where there is no choice. */
  private Shifted between(long least, long most) {
    Rejection.unless(most <= Atoms.MOST_VALUE, () -> TOO_LARGE);
    return new Shifted(least == most ? 0 : variable(most - least).variable, least);
  }

  private Shifted variable(long most) {
    Rejection.unless(
        most <= Atoms.MOST_VALUE && lows.size() < Atoms.MOST_VARIABLES, () -> TOO_LARGE);
    lows.add(0L);
    lows.add(-most);
    return new Shifted(lows.size() - 2, 0);
  }

  /** A sum in the making. */
  private static final class Total {
    private final Map<Integer, Long> factors = new LinkedHashMap<>();
    private long constant;

    Total plus(long factor, Shifted term) {
      factors.merge(term.variable, factor, Long::sum);
      constant += factor * term.offset;
      return this;
    }

    Limit atMost(long limit, long condition) {
      factors.entrySet().removeIf(term -> term.getKey() == 0 || term.getValue() == 0);
      return new Limit(
          condition,
          factors.entrySet().stream()
              .mapToInt(term -> term.getKey() ^ (term.getValue() < 0 ? 1 : 0))
              .toArray(),
          factors.values().stream().mapToLong(Math::abs).toArray(),
          limit - constant);
    }
  }
}
