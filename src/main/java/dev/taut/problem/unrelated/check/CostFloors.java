package dev.taut.problem.unrelated.check;

import dev.taut.problem.unrelated.UnrelatedInstance;

/**
 * The least, over the resource u, of weight · time(u) + unitCost · u on one machine, rounded down.
 */
sealed interface CostFloors permits LinearFloors, ConvexFloors {
  static CostFloors of(UnrelatedInstance instance, Places places, int machine) {
    return instance.resource() == UnrelatedInstance.Resource.LINEAR
        ? new LinearFloors(instance, places, machine)
        : new ConvexFloors(instance, places, machine);
  }

  /** Writes every job's cost, at this weight and this position's factor, to {@code costs}. */
  void fill(double weight, int position, double[] costs);
}
