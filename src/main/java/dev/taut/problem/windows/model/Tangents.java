package dev.taut.problem.windows.model;

import dev.taut.problem.windows.timing.Jobs;
import dev.taut.solver.Parameter;
import dev.taut.solver.Parameters;
import java.util.ArrayList;
import java.util.List;

/**
 * Lines under one job's cost curve. They touch it at durations in equal ratios, so that the share
 * by which they fall short is the same all along.
 *
 * @param shortest the least duration that a model need allow
 * @param lines the tangents; none for a job whose cost is fixed
 * @param shortfall the most, as a share of the cost, that they leave out
 */
record Tangents(double shortest, List<Line> lines, double shortfall) {
  static final Parameter PIECES =
      new Parameter(
          "pieces",
          Double.NaN,
          1,
          10_000,
          "tangents to each job's cost; by default, enough to be within 0.2%");

  private static final double DEFAULT_SHORTFALL = 0.002;
  private static final int MOST_BY_DEFAULT = 200;
  private static final double WIDEST_RATIO = 1e6;

  /** The cost is at least intercept − slope · duration. */
  record Line(double intercept, double slope) {}

  /** Takes the least duration of any schedule that matters. */
  static Tangents of(Jobs jobs, int job, double shortest, Parameters parameters) {
    double longest = jobs.longest[job];
    if (shortest >= longest) {
      return new Tangents(longest, List.of(), 0);
    }
    double lowest = Math.max(shortest, longest / WIDEST_RATIO);
    double range = Math.log(longest / lowest);
    int enough = 1;
    while (enough < MOST_BY_DEFAULT && shortfall(jobs.power, range / enough) > DEFAULT_SHORTFALL) {
      enough++;
    }
    int pieces = (int) parameters.get(PIECES, enough);
    List<Line> lines = new ArrayList<>();
    for (int piece = 0; piece < pieces; piece++) {
      double duration = lowest * Math.exp(range * (piece + 0.5) / pieces);
      double cost = jobs.cost(job, duration);
      Line line = new Line(cost * (1 + jobs.power), cost * jobs.power / duration);
      if (Double.isFinite(line.intercept() + line.slope())) {
        lines.add(line);
      }
    }
    boolean covered = lowest == shortest && lines.size() == pieces;
    return new Tangents(shortest, lines, covered ? shortfall(jobs.power, range / pieces) : 1);
  }

  /** Returns what a tangent leaves out at the ends of a piece with this logarithmic width. */
  private static double shortfall(double power, double width) {
    double worst = 0;
    for (double ratio : new double[] {Math.exp(width / 2), Math.exp(-width / 2)}) {
      worst =
          Math.max(
              worst,
              1
                  - Math.max(0, 1 + power - power * ratio)
                      * Math.min(Double.MAX_VALUE, Math.pow(ratio, power)));
    }
    return worst;
  }
}
