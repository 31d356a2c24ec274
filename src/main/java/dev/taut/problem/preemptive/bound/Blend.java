package dev.taut.problem.preemptive.bound;

import dev.taut.problem.preemptive.dispatch.Workload;
import dev.taut.scheduling.PriceLp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The weighted mean of several sets of cuts that overspends expiring budgets the least. If each set
 * meets a deadline, so does the mean.
 *
 * <p>The shortfall at a stage is what the cuts of the jobs released from then on cost, less the
 * budgets from then on. Minimising the worst shortfall is a matrix game between the sets and the
 * stages. A stage joins the game only when it turns out to be the worst.
 */
final class Blend {
  /** Lifts every scaled payoff to 1 or more, so that the game is a covering LP. */
  private static final double LIFT = 2;

  /** Below every payoff, so that the LP would rather raise prices than leave a set uncovered. */
  private static final double TILT = 0.5;

  private final Workload workload;
  private final List<double[]> cuts = new ArrayList<>();
  private final List<double[]> shortfalls = new ArrayList<>();
  private int[] watched = {0};
  private double[] stagePrices = {};
  private double[] shares = {};

  Blend(Workload workload) {
    this.workload = workload;
  }

  int size() {
    return cuts.size();
  }

  void add(double[] member) {
    cuts.add(member);
    shortfalls.add(workload.shortfalls(member));
  }

  /** Finds the best shares, or good ones if told to stop, and returns their worst shortfall. */
  double solve(BooleanSupplier proceed) {
    while (true) {
      play();
      double[] blended = mean(shortfalls);
      int worst = DeadlineSearch.greatest(blended);
      if (Arrays.stream(watched).anyMatch(stage -> stage == worst) || !proceed.getAsBoolean()) {
        return blended[worst];
      }
      watched = IntStream.concat(Arrays.stream(watched), IntStream.of(worst)).toArray();
    }
  }

  double[] cuts() {
    return mean(cuts);
  }

  /** Prices of money, rising to 1, at which every member overspends by the shortfall or more. */
  double[] prices() {
    double[] prices = new double[workload.stages()];
    for (int at = 0; at < watched.length; at++) {
      prices[watched[at]] = stagePrices[at];
    }
    for (int stage = 1; stage < prices.length; stage++) {
      prices[stage] += prices[stage - 1];
    }
    return prices;
  }

  private void play() {
    double scale =
        shortfalls.stream()
            .flatMapToDouble(
                member -> Arrays.stream(watched).mapToDouble(stage -> Math.abs(member[stage])))
            .reduce(Double.MIN_NORMAL, Math::max);
    PriceLp lp = new PriceLp(watched.length, TILT);
    for (double[] member : shortfalls) {
      lp.add(
          -1, Arrays.stream(watched).mapToDouble(stage -> LIFT + member[stage] / scale).toArray());
    }
    double[] prices = new double[watched.length];
    lp.solve(prices);
    stagePrices = addingUpToOne(prices);
    shares = addingUpToOne(lp.weights());
  }

  private static double[] addingUpToOne(double[] weights) {
    double sum = Arrays.stream(weights).filter(weight -> weight > 0).sum();
    return Arrays.stream(weights).map(weight -> weight > 0 ? weight / sum : 0).toArray();
  }

  private double[] mean(List<double[]> members) {
    double[] mean = new double[members.get(0).length];
    for (int member = 0; member < shares.length; member++) {
      double[] values = members.get(member);
      for (int at = 0; shares[member] > 0 && at < mean.length; at++) {
        mean[at] += shares[member] * values[at];
      }
    }
    return mean;
  }
}
