package dev.taut.problem.unrelated.assignment;

/**
 * What each job costs on one machine: the least, over its resource u, of weight · time(u) +
 * unitCost · u.
 */
sealed interface MachineCosts permits LinearCosts, ConvexCosts {
  /** The resource that attains the cost. */
  double resource(int job, double weight, int position);

  /** The cost of one job. */
  double cost(int job, double weight, int position);

  /** Writes every job's cost to {@code costs}. */
  void fill(double weight, int position, double[] costs);
}
