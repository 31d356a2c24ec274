package dev.taut.problem.preemptive;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import dev.taut.check.Decimals;
import dev.taut.problem.preemptive.PreemptiveInstance.Budget;
import dev.taut.problem.preemptive.PreemptiveInstance.Job;
import dev.taut.problem.preemptive.PreemptiveInstance.Mode;
import java.math.BigDecimal;
import java.util.List;

/**
 * The optimum straight from the statement, with none of the product's shortcuts: a variable for
 * every job's work in every interval, and for its cut at every release date.
 */
final class Oracle {
  private Oracle() {}

  static double optimum(PreemptiveInstance instance) {
    List<Job> jobs = instance.jobs();
    double[] times = jobs.stream().mapToDouble(Job::release).distinct().sorted().toArray();
    int stages = times.length;
    Simplex lp = new Simplex(1 + 2 * jobs.size() * stages); // variable 0 is the last interval
    BigDecimal[][] capacity = new BigDecimal[stages][];
    BigDecimal[][] money = new BigDecimal[stages][];
    for (int stage = 0; stage < stages; stage++) {
      capacity[stage] = withinInterval(lp, times, stage, instance.machines());
      BigDecimal available = ZERO;
      for (Budget budget : instance.budgets()) {
        if (counts(instance.mode(), budget.time(), times[stage])) {
          available = available.add(Decimals.of(budget.amount()));
        }
      }
      money[stage] = lp.atMost(available);
    }
    int variable = 1;
    for (Job job : jobs) {
      BigDecimal duration = Decimals.of(job.duration());
      BigDecimal[] done = lp.atMost(duration.negate());
      BigDecimal[] room = lp.atMost(duration.subtract(Decimals.of(job.minDuration())));
      for (int stage = 0; stage < stages; stage++) {
        if (times[stage] >= job.release()) {
          int work = variable++;
          int cut = variable++;
          done[work] = ONE.negate();
          done[cut] = ONE.negate();
          room[cut] = ONE;
          capacity[stage][work] = ONE;
          withinInterval(lp, times, stage, 1)[work] = ONE;
          for (int row = 0; row < stages; row++) {
            money[row][cut] =
                counts(instance.mode(), times[stage], times[row])
                    ? Decimals.of(job.unitCost())
                    : ZERO;
          }
        }
      }
    }
    return lp.minimum().add(Decimals.of(times[stages - 1])).doubleValue();
  }

  /** Whether money that comes or goes at a time counts in the balance at another. */
  private static boolean counts(Mode mode, double time, double balanceAt) {
    return switch (mode) {
      case POOLED -> true;
      case CARRIED -> time <= balanceAt;
      case EXPIRING -> time == balanceAt;
    };
  }

  private static BigDecimal[] withinInterval(Simplex lp, double[] times, int stage, int machines) {
    BigDecimal count = BigDecimal.valueOf(machines);
    if (stage + 1 < times.length) {
      return lp.atMost(
          count.multiply(Decimals.of(times[stage + 1]).subtract(Decimals.of(times[stage]))));
    }
    BigDecimal[] row = lp.atMost(ZERO);
    row[0] = count.negate();
    return row;
  }
}
