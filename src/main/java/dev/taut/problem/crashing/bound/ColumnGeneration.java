package dev.taut.problem.crashing.bound;

import dev.taut.problem.crashing.plan.CostLattice;
import dev.taut.scheduling.PriceLp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Column generation for the rules' prices. Each round solves the relaxation between the best prices
 * so far and those that the {@link PriceLp} proposes, which damps the master's swings.
 */
public final class ColumnGeneration {
  private static final double DAMPING = 0.5;
  private static final int RECENT_COLUMNS = 30;

  /** The master aims this share above the cut-off, so that the bound can pass it. */
  private static final double OVERSHOOT = 0.01;

  private final ForestRelaxation relaxation;
  private final Windows windows;
  private final List<PricedConstraint> rules;
  private final List<Column> columns;
  private final double ceiling;

  // The master works in these units, which keep its numbers near 1.
  private final double costUnit;
  private final double timeUnit;

  private PriceLp master;
  private double[] best;
  private double[] proposed;
  private double bound = Double.NEGATIVE_INFINITY;
  private double reach;
  private boolean damped;

  /** Starts from a price for each rule and some columns within the windows. */
  public ColumnGeneration(
      ForestRelaxation relaxation,
      Windows windows,
      List<PricedConstraint> rules,
      double[] prices,
      List<Column> columns,
      double cutoff) {
    this.relaxation = relaxation;
    this.windows = windows;
    this.rules = new ArrayList<>(rules);
    this.columns = new ArrayList<>(columns);
    costUnit =
        Math.max(
            cutoff - relaxation.grid().baseCost(),
            CostLattice.NOISE * Math.max(1, Math.abs(cutoff)));
    timeUnit = relaxation.grid().slots() + 1;
    ceiling = cutoff + OVERSHOOT * costUnit;
    reach = ceiling;
    best = prices.clone();
    proposed = prices.clone();
    master = newMaster();
  }

  /** Runs one round, and returns the column that it found. */
  public Column step() {
    double[] tried = new double[rules.size()];
    Arrays.setAll(
        tried, at -> damped ? DAMPING * best[at] + (1 - DAMPING) * proposed[at] : proposed[at]);
    double value = relaxation.solve(windows, slotPrices(tried));
    if (value > bound) {
      bound = value;
      best = tried;
    }
    Column column = new Column(relaxation.grid(), relaxation.times(windows));
    columns.add(column);
    double[] excess = add(master, column);
    double atProposal = column.cost();
    for (int at = 0; at < excess.length; at++) {
      atProposal += excess[at] * timeUnit * proposed[at];
    }
    // A column that does not refute the proposal leaves the master where it is: go all the way.
    damped = atProposal < reach - CostLattice.NOISE * costUnit;
    propose();
    return column;
  }

  /**
   * Gives a price to the rules that the mixture breaks most, and returns whether there were any.
   */
  public boolean addBrokenRules() {
    Mixture mixture = mixture();
    if (!rules.addAll(mixture.broken(relaxation, slotPrices().levelFrom()))) {
      return false;
    }
    columns.subList(0, Math.max(0, columns.size() - RECENT_COLUMNS)).retainAll(mixture.columns());
    best = Arrays.copyOf(best, rules.size());
    proposed = new double[rules.size()];
    master = newMaster();
    propose();
    return true;
  }

  /** Returns the best lower bound so far. */
  public double bound() {
    return bound;
  }

  /** Returns about the most that the present rules can give, or a little more than the cut-off. */
  public double reach() {
    return reach;
  }

  /** Returns the prices that give the bound. */
  public SlotPrices slotPrices() {
    return slotPrices(best);
  }

  public List<PricedConstraint> rules() {
    return rules;
  }

  /** Returns the rule's share in the prices that give the bound. */
  public double price(int rule) {
    return best[rule];
  }

  /** Returns whether the rule has a price, or is about to get one. */
  public boolean matters(int rule) {
    return best[rule] > 0 || proposed[rule] > 0;
  }

  public List<Column> columns() {
    return columns;
  }

  /** Returns the master's solution. There must have been a round. */
  public Mixture mixture() {
    double[] weights = master.weights();
    double total = Arrays.stream(weights).filter(weight -> weight > 0).sum();
    if (!(total > 0 && Double.isFinite(total))) {
      return new Mixture(List.of(columns.get(columns.size() - 1)), new double[] {1});
    }
    int[] used =
        IntStream.range(0, weights.length)
            .filter(at -> weights[at] > CostLattice.NOISE * total)
            .toArray();
    return new Mixture(
        Arrays.stream(used).mapToObj(columns::get).toList(),
        Arrays.stream(used).mapToDouble(at -> weights[at] / total).toArray());
  }

  private void propose() {
    reach = ceiling + costUnit * master.solve(proposed);
    Arrays.setAll(proposed, at -> proposed[at] * costUnit / timeUnit);
  }

  private PriceLp newMaster() {
    PriceLp fresh = new PriceLp(rules.size());
    columns.forEach(column -> add(fresh, column));
    return fresh;
  }

  private double[] add(PriceLp target, Column column) {
    double[] excess = new double[rules.size()];
    Arrays.setAll(excess, at -> rules.get(at).excess(column) / timeUnit);
    target.add((column.cost() - ceiling) / costUnit, excess);
    return excess;
  }

  private SlotPrices slotPrices(double[] prices) {
    SlotPrices charged = new SlotPrices(relaxation.grid());
    for (int at = 0; at < prices.length; at++) {
      if (prices[at] > 0) {
        rules.get(at).charge(prices[at], charged);
      }
    }
    return charged;
  }
}
