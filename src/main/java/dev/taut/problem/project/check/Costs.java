package dev.taut.problem.project.check;

import dev.taut.check.Decimals;
import dev.taut.document.Faults;
import dev.taut.document.Place;
import dev.taut.problem.project.Job;
import dev.taut.problem.project.ProjectInstance;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;

/**
 * A project's prices as whole numbers of one unit. Where they have too many digits for that, they
 * are rounded down to a coarser unit, so that a bound on these costs is still one on the true
 * costs.
 */
public final class Costs {
  /** No schedule within the horizon costs more units, so that a double holds each total. */
  private static final BigDecimal MOST_UNITS = BigDecimal.valueOf(1L << 52);

  public final BigDecimal unit;

  /** Whether nothing was rounded. It is so wherever a budget or a rule limits a cost. */
  public final boolean exact;

  /** By job and mode, at its longest. */
  public final long[][] fixed;

  /** By job: for each tick by which it is shortened. */
  public final long[] perCut;

  /** By job: for each tick by which it ends after its target. */
  public final long[] perLate;

  /** By job: the most that it can cost within the horizon. */
  public final long[] most;

  /** For each tick of the makespan. */
  public final long perTick;

  /** The most that the jobs' costs may add up to, or {@link Network#NEVER}. */
  public final long budget;

  private final Written prices;

  Costs(
      ProjectInstance instance,
      BigDecimal step,
      long[][] shortest,
      long[][] longest,
      long[] target,
      long horizon) {
    prices = new Written(instance.jobs(), step, Decimals.of(instance.costPerTime()).multiply(step));
    int count = instance.jobCount();
    BigDecimal divisor = prices.perTick();
    BigDecimal dearest = divisor.multiply(BigDecimal.valueOf(horizon + 1));
    for (int job = 0; job < count; job++) {
      // A price that no schedule pays need not be held.
      BigDecimal cut = longest[job][0] > shortest[job][0] ? prices.perCut(job) : BigDecimal.ZERO;
      divisor = Decimals.divisor(Decimals.divisor(divisor, cut), prices.perLate(job));
      for (int mode = 0; mode < longest[job].length; mode++) {
        divisor = Decimals.divisor(divisor, prices.fixed(job, mode));
        dearest =
            dearest.add(
                prices.of(
                    job,
                    mode,
                    longest[job][mode] - shortest[job][mode],
                    Math.max(1, horizon - target[job])));
      }
    }
    exact = dearest.compareTo(divisor.multiply(MOST_UNITS)) <= 0;
    unit =
        !exact
            ? dearest.divide(MOST_UNITS, new MathContext(1, RoundingMode.UP))
            : divisor.signum() == 0 ? BigDecimal.ONE : divisor;
    fixed = new long[count][];
    perCut = new long[count];
    perLate = new long[count];
    most = new long[count];
    for (int job = 0; job < count; job++) {
      fixed[job] = new long[longest[job].length];
      for (int mode = 0; mode < fixed[job].length; mode++) {
        fixed[job][mode] = units(prices.fixed(job, mode));
      }
      perCut[job] = longest[job][0] > shortest[job][0] ? units(prices.perCut(job)) : 0;
      perLate[job] = units(prices.perLate(job));
      most[job] =
          Arrays.stream(fixed[job]).max().orElseThrow()
              + perCut[job] * (longest[job][0] - shortest[job][0])
              + perLate[job] * Math.max(0, horizon - target[job]);
    }
    perTick = units(prices.perTick());
    instance.budget().ifPresent(unused -> requireExact(Place.top("budget")));
    budget =
        instance.budget().isPresent()
            ? units(Decimals.of(instance.budget().getAsDouble()))
            : Network.NEVER;
  }

  /** Returns a job's true cost, when it is shortened and late by so many ticks. */
  public BigDecimal truly(int job, int mode, long cut, long late) {
    return prices.of(job, mode, cut, late);
  }

  /** Returns the true cost of a makespan. */
  BigDecimal ofMakespan(long ticks) {
    return prices.perTick().multiply(BigDecimal.valueOf(ticks));
  }

  void requireExact(Place limit) {
    if (!exact) {
      throw Faults.one(
          limit,
          "the prices have too many digits for a limit on costs to be kept exactly",
          "round the prices, or use a coarser step");
    }
  }

  private long units(BigDecimal amount) {
    return amount
        .divide(unit, 0, RoundingMode.FLOOR)
        .min(BigDecimal.valueOf(Network.NEVER))
        .longValueExact();
  }

  /** The prices as written, for each tick. */
  private record Written(List<Job> jobs, BigDecimal step, BigDecimal perTick) {
    BigDecimal fixed(int job, int mode) {
      return Decimals.of(jobs.get(job).modes().get(mode).cost());
    }

    BigDecimal perCut(int job) {
      return Decimals.of(jobs.get(job).unitCost()).multiply(step);
    }

    BigDecimal perLate(int job) {
      return Decimals.of(jobs.get(job).lateCost()).multiply(step);
    }

    BigDecimal of(int job, int mode, long cut, long late) {
      return fixed(job, mode)
          .add(perCut(job).multiply(BigDecimal.valueOf(cut)))
          .add(perLate(job).multiply(BigDecimal.valueOf(late)));
    }
  }
}
