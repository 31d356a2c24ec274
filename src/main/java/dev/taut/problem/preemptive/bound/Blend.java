package dev.taut.problem.preemptive.bound;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.taut.engine.milp.GrowingLp;
import dev.taut.problem.preemptive.definition.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The weighted mean of several sets of cuts that overspends expiring budgets the least. If each set
 * meets a deadline, so does the mean.
 *
 * <p>The shortfall at a stage is what the cuts of the jobs released from then on cost, less the
 * budgets from then on. A small LP minimises the worst shortfall, and gains a stage's row only when
 * that stage turns out to be the worst.
 */
final class Blend implements AutoCloseable {
  private static final double ROUNDING = 1e-10;

  private final Workload workload;
  private final GrowingLp lp = new GrowingLp();
  private final int worstShortfall = lp.addColumn(1, NEGATIVE_INFINITY, POSITIVE_INFINITY);
  private final int sharesAddUp = lp.addRow(1, 1);
  private final List<Member> members = new ArrayList<>();
  private final List<Watched> watched = new ArrayList<>();

  private record Watched(int stage, int row) {}

  private static final class Member {
    final double[] cuts;
    final double[] shortfalls;
    final int column;

    Member(double[] cuts, double[] shortfalls, int column) {
      this.cuts = cuts;
      this.shortfalls = shortfalls;
      this.column = column;
    }
  }

  Blend(Workload workload) {
    this.workload = workload;
    watch(0);
  }

  int size() {
    return members.size();
  }

  void add(double[] cuts) {
    Member member =
        new Member(cuts, workload.shortfalls(cuts), lp.addColumn(0, 0, POSITIVE_INFINITY));
    members.add(member);
    lp.set(sharesAddUp, member.column, 1);
    watched.forEach(one -> enter(member, one));
  }

  /** Finds the best shares, and returns whether GLOP could. */
  boolean solve(double seconds) {
    while (lp.solve(seconds)) {
      int worst = DeadlineSearch.greatest(mean(member -> member.shortfalls));
      if (watched.stream().anyMatch(one -> one.stage() == worst)) {
        return true;
      }
      watch(worst);
    }
    return false;
  }

  /** The worst shortfall of the blend. */
  double shortfall() {
    return lp.objective();
  }

  double[] cuts() {
    return mean(member -> member.cuts);
  }

  /** Prices of money, rising to 1, at which every member overspends by the shortfall or more. */
  double[] prices() {
    double[] prices = new double[workload.stages()];
    watched.forEach(one -> prices[one.stage()] = Math.max(0, -lp.dual(one.row())));
    for (int stage = 1; stage < prices.length; stage++) {
      prices[stage] += prices[stage - 1];
    }
    return prices;
  }

  @Override
  public void close() {
    lp.close();
  }

  private void watch(int stage) {
    Watched one = new Watched(stage, lp.addRow(NEGATIVE_INFINITY, 0));
    lp.set(one.row(), worstShortfall, -1);
    members.forEach(member -> enter(member, one));
    watched.add(one);
  }

  /** Leaves out what is only rounding: GLOP scales by the smallest entry, and then fails. */
  private void enter(Member member, Watched one) {
    double shortfall = member.shortfalls[one.stage()];
    if (Math.abs(shortfall) > ROUNDING * workload.totalBudget()) {
      lp.set(one.row(), member.column, shortfall);
    }
  }

  private double[] mean(Function<Member, double[]> part) {
    double[] mean = new double[part.apply(members.get(0)).length];
    for (Member member : members) {
      double share = lp.value(member.column);
      double[] values = part.apply(member);
      for (int at = 0; share > 0 && at < mean.length; at++) {
        mean[at] += share * values[at];
      }
    }
    return mean;
  }
}
