package dev.taut.problem.unrelated.assignment;

/**
 * What each job costs on one machine: the least, over its resource u, of weight · time(u) +
 * unitCost · u.
 *
 * <p>That is a minimum of lines in the weight whose slopes are not negative. So it is concave and
 * never falls in the weight, and it never falls in the position factor. The bound relies on both.
 */
sealed interface MachineCosts permits LinearCosts, ConvexCosts {
  /** The resource that attains the cost. */
  double resource(int job, double weight, double factor);

  /** The cost of one job. */
  double cost(int job, double weight, double factor);

  /** Writes every job's cost to {@code costs}. */
  void fill(double weight, double factor, double[] costs);
}
