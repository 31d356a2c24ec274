package dev.taut.problem.preemptive.bound;

import dev.taut.problem.preemptive.dispatch.Workload;
import java.util.function.IntToDoubleFunction;

/**
 * The cuts that meet a deadline when jobs, in a given order, each keep as much work as still fits.
 *
 * <p>The durations that fit form a polymatroid, so this cuts every prefix of the order as little as
 * any schedule can. It is therefore the cheapest way to meet the deadline under any costs that fall
 * along the order. The deadline must be within reach of the minimum durations.
 */
public final class GreedyCuts {
  private final Workload workload;
  private final Overload overload;
  private final int[] order;
  private final int[] worst;
  private final double[] cuts;

  /** Cuts for a deadline that is not before the last release; {@code order} holds every job. */
  public GreedyCuts(Workload workload, int[] order, double deadline) {
    this.workload = workload;
    this.order = order;
    overload = new Overload(workload, deadline);
    worst = new int[order.length];
    cuts = new double[order.length];
    double[] peak = new double[order.length];
    int previous = overload.worst();
    double previousPeak = overload.at(previous);
    overload.growInTurn(order, worst, peak);
    for (int place = 0; place < order.length; place++) {
      int job = order[place];
      // The rise of the peak lies between the job's growth at the old and at the new checkpoint.
      // Holding it there keeps the rounding of large sums out of nearly every cut.
      double rise = Math.max(overload.growth(job, previous), peak[place] - previousPeak);
      cuts[job] = Math.min(overload.growth(job, worst[place]), rise);
      previous = worst[place];
      previousPeak = peak[place];
    }
  }

  /** How much each job loses. The caller may keep the array. */
  public double[] cuts() {
    return cuts;
  }

  /**
   * The job weights that prove these cuts the cheapest, for costs that fall along the order.
   *
   * <p>Time after a checkpoint is worth the cost of the first job that overloads it. A job's weight
   * is its own cost, held between the worth of time at its shortest end and at its longest.
   */
  double[] weights(IntToDoubleFunction cost) {
    double[] worth = new double[workload.stages() + 2]; // after checkpoint k at index k + 1
    int unpriced = workload.stages();
    for (int place = 0; place < order.length; place++) {
      for (; unpriced >= worst[place]; unpriced--) {
        worth[unpriced + 1] = cost.applyAsDouble(order[place]);
      }
    }
    double[] weights = new double[order.length];
    for (int job = 0; job < weights.length; job++) {
      double release = workload.release(job);
      double least = worth[overload.before(release + workload.minDuration(job)) + 1];
      double most = worth[overload.before(release + workload.duration(job)) + 1];
      weights[job] = Math.max(least, Math.min(most, cost.applyAsDouble(job)));
    }
    return weights;
  }
}
