package dev.taut.problem.crashing.check;

import dev.taut.check.Outward;
import dev.taut.document.Fields;
import java.math.BigDecimal;
import java.util.Arrays;

/**
 * The certificate with a price on each link and one on machine time. With these paid for, every job
 * can choose its own start and duration, and the sum of their cheapest choices, less the worth of
 * all machine time, is a lower bound.
 */
public final class FlowBound {
  public static final String KIND = "flow";

  private FlowBound() {}

  /** Returns a bound on the cost above the fixed one, summed exactly. */
  static double recheck(Activities project, Fields evidence) {
    Graph graph = project.graph();
    BigDecimal hire =
        new BigDecimal(Multipliers.perStep(evidence.number("machinePrice"), project.tick()));
    double[] links = Multipliers.ofLinks(graph, evidence, project.tick());
    BigDecimal[] earned = new BigDecimal[project.jobs()];
    Arrays.fill(earned, BigDecimal.ZERO);
    BigDecimal[] paid = earned.clone();
    for (int link = 0; link < links.length; link++) {
      BigDecimal price = new BigDecimal(links[link]);
      paid[graph.from(link)] = paid[graph.from(link)].add(price);
      earned[graph.to(link)] = earned[graph.to(link)].add(price);
    }
    BigDecimal capacity =
        new BigDecimal(hire.signum() > 0 ? new Margins(project).capacity(project) : 0);
    BigDecimal sum = hire.multiply(capacity).negate();
    BigDecimal deadline = new BigDecimal(project.above(project.deadline()));
    for (int job = 0; job < project.jobs(); job++) {
      // A job pays for its end and earns by its start, so it starts at 0 or ends at the deadline.
      BigDecimal own = new BigDecimal(project.prices()[job]);
      BigDecimal slope = hire.add(earned[job].max(paid[job]));
      BigDecimal longest = new BigDecimal(project.below(project.longest()[job]));
      BigDecimal duration =
          slope.compareTo(own) > 0
              ? new BigDecimal(project.below(project.shortest()[job]))
              : longest;
      BigDecimal late = paid[job].subtract(earned[job]).min(BigDecimal.ZERO).multiply(deadline);
      sum =
          sum.add(own.multiply(longest.subtract(duration))).add(slope.multiply(duration)).add(late);
    }
    return Outward.down(sum);
  }
}
