package dev.taut.problem.crashing.bound;

import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.problem.crashing.plan.Activities;
import dev.taut.problem.crashing.plan.NonDelay;
import java.math.BigDecimal;
import java.util.Arrays;

/**
 * A price on each link and one on machine time, per tick. With these paid for, every job can choose
 * its own start and duration, and the sum of their cheapest choices, less the worth of all machine
 * time, is a lower bound. With no machine limit, the optimal flow makes it the optimum.
 */
public final class FlowPrices {
  public static final String KIND = "flow";

  private final Activities project;
  private final double machineTime;
  private final double[] links;

  /** Takes a price for each link, or none at all. */
  FlowPrices(Activities project, double machineTime, double[] links) {
    this.project = project;
    this.machineTime = machineTime;
    this.links = links;
  }

  /** Reads evidence, which may be forged. */
  public static FlowPrices read(Activities project, Fields evidence) {
    double machineTime = PriceFields.price(evidence.number("machinePrice"), project.tick());
    return new FlowPrices(
        project, machineTime, PriceFields.linkPrices(project, evidence, project.tick()));
  }

  double machineTime() {
    return machineTime;
  }

  double[] links() {
    return links;
  }

  Node.Obj evidence() {
    return Node.object()
        .put("machinePrice", machineTime / project.tick())
        .put("linkPrices", PriceFields.perUnit(links, project.tick()))
        .build();
  }

  /** Returns the bound, summed exactly. */
  public double bound() {
    BigDecimal[] atStart = new BigDecimal[project.jobs()];
    BigDecimal[] atEnd = new BigDecimal[project.jobs()];
    Arrays.fill(atStart, BigDecimal.ZERO);
    Arrays.fill(atEnd, BigDecimal.ZERO);
    for (int link = 0; link < links.length; link++) {
      BigDecimal price = new BigDecimal(links[link]);
      atEnd[project.graph().from(link)] = atEnd[project.graph().from(link)].add(price);
      atStart[project.graph().to(link)] = atStart[project.graph().to(link)].add(price);
    }
    BigDecimal perTick = new BigDecimal(machineTime);
    BigDecimal sum = new BigDecimal(project.fixedCost());
    if (machineTime > 0) {
      sum = sum.subtract(perTick.multiply(new BigDecimal(new Margins(project).capacity(project))));
    }
    BigDecimal deadline = new BigDecimal(safeDeadline());
    for (int job = 0; job < project.jobs(); job++) {
      sum = sum.add(cheapest(job, atStart[job], atEnd[job], perTick, deadline));
    }
    // The project's prices and fixed cost were each rounded a few times.
    return sum.doubleValue() * (1 - 0x1p-50) - project.jobs() * Math.ulp(project.fixedCost());
  }

  /**
   * Where times are not whole, a chain that meets the deadline may pass it by a rounding error,
   * which a high enough price would turn into any bound. The deadline then moves past that chain.
   */
  private double safeDeadline() {
    if (project.isWhole()) {
      return project.deadline();
    }
    double chain = Arrays.stream(NonDelay.levels(project, project.shortest())).max().orElseThrow();
    // Each job's duration was rounded once, and so was each sum.
    double error = 2.0 * project.jobs() * Math.ulp(chain);
    return project.meets(chain - error)
        ? Math.max(project.deadline(), chain + error)
        : project.deadline();
  }

  /** The job pays for its end and earns by its start, so it runs at 0 or ends at the deadline. */
  private BigDecimal cheapest(
      int job, BigDecimal earned, BigDecimal paid, BigDecimal perTick, BigDecimal deadline) {
    BigDecimal longest = new BigDecimal(project.longest()[job]);
    BigDecimal own = new BigDecimal(project.prices()[job]);
    BigDecimal slope = perTick.add(earned.max(paid));
    BigDecimal duration =
        slope.compareTo(own) > 0 ? new BigDecimal(project.shortest()[job]) : longest;
    BigDecimal late = paid.subtract(earned).min(BigDecimal.ZERO).multiply(deadline);
    return own.multiply(longest.subtract(duration)).add(slope.multiply(duration)).add(late);
  }
}
