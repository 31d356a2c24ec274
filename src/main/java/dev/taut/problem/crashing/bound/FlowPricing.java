package dev.taut.problem.crashing.bound;

import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.check.Graph;
import dev.taut.problem.crashing.check.Margins;
import dev.taut.problem.crashing.plan.CostLattice;
import dev.taut.problem.crashing.plan.CrashingFlow;
import dev.taut.problem.crashing.plan.ListSchedule;
import dev.taut.problem.crashing.plan.NonDelay;
import dev.taut.problem.crashing.plan.Ranking;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Finds good {@link FlowPrices}. Charging for machine time makes every job that much cheaper to
 * shorten, which leaves a flow problem; the bound is concave in that charge.
 */
final class FlowPricing {
  private static final int MOST_FLOWS = 12;

  private final Activities project;
  private final double capacity;

  /** The bound at one charge, and its slope there: the work that the machines cannot hold. */
  record Point(FlowPrices prices, double value, double slope, ListSchedule plan) {
    double charge() {
      return prices.machineTime;
    }
  }

  FlowPricing(Activities project, Margins margins) {
    this.project = project;
    capacity = margins.capacity(project);
  }

  /** Prices machine time as if there were no links. */
  FlowPrices ignoringLinks() {
    return new FlowPrices(marginalPrice(project.graph().order(), capacity), new double[0]);
  }

  /** Prices the longest chain as if there were no other jobs. */
  FlowPrices alongLongestChain() {
    Graph graph = project.graph();
    double[] levels = NonDelay.levels(project, project.longest());
    int[] chain = new int[project.jobs()];
    int[] follower = new int[project.jobs()];
    Arrays.fill(follower, -1);
    int length = 0;
    for (int[] next = graph.order(); next.length > 0; next = graph.after(chain[length++])) {
      chain[length] =
          Arrays.stream(next)
              .reduce((best, job) -> levels[job] > levels[best] ? job : best)
              .orElseThrow();
      if (length > 0) {
        follower[chain[length - 1]] = chain[length];
      }
    }
    double price = marginalPrice(Arrays.copyOf(chain, length), project.deadline());
    double[] links = new double[graph.links()];
    Arrays.setAll(links, link -> follower[graph.from(link)] == graph.to(link) ? price : 0);
    return new FlowPrices(0, links);
  }

  /**
   * Shortens the cheapest of the jobs until they fit the time, and returns the last one's price.
   */
  private double marginalPrice(int[] jobs, double time) {
    double excess = Arrays.stream(jobs).mapToDouble(job -> project.longest()[job]).sum() - time;
    double price = 0;
    for (int job : Ranking.sort(jobs, project.prices())) {
      if (excess > 0) {
        excess -= project.longest()[job] - project.shortest()[job];
        price = project.prices()[job];
      }
    }
    return price;
  }

  /** Solves the flow for one charge, unless told to stop. */
  Optional<Point> at(double charge, BooleanSupplier proceed) {
    double[] prices =
        Arrays.stream(project.prices()).map(price -> Math.max(0, price - charge)).toArray();
    return CrashingFlow.unlimited(project, prices, proceed)
        .map(
            flow -> {
              ListSchedule plan = flow.plan();
              double[] durations = new double[project.jobs()];
              Arrays.setAll(
                  durations,
                  job ->
                      project.prices()[job] < charge
                          ? project.shortest()[job]
                          : plan.durations()[job]);
              double[] links = new double[project.graph().links()];
              Arrays.setAll(links, flow::linkPrice);
              double slope = Arrays.stream(durations).sum() - capacity;
              return new Point(
                  new FlowPrices(charge, links),
                  project.cost(durations) + charge * slope,
                  slope,
                  plan);
            });
  }

  /** Returns the best prices met while closing in on the peak by its tangents. */
  FlowPrices climb(Point free, BooleanSupplier proceed) {
    Point rising = free;
    Point best = free;
    double ceiling = project.cost(project.shortest());
    double lastSlope = Math.min(0, Arrays.stream(project.shortest()).sum() - capacity);
    for (int flows = 0; flows < MOST_FLOWS && rising.slope() > 0; flows++) {
      double charge =
          (ceiling - rising.value() + rising.slope() * rising.charge())
              / (rising.slope() - lastSlope);
      if (!(ceiling + lastSlope * charge > best.value() * (1 + CostLattice.NOISE))
          || !proceed.getAsBoolean()) {
        break;
      }
      Point point = at(Math.max(0, charge), proceed).orElse(rising);
      best = point.value() > best.value() ? point : best;
      if (point.slope() > 0) {
        rising = point;
      } else {
        lastSlope = point.slope();
        ceiling = point.value() - point.slope() * point.charge();
      }
    }
    return best.prices();
  }
}
