package dev.taut.problem.unrelated;

import dev.taut.problem.unrelated.UnrelatedInstance.Job;
import dev.taut.problem.unrelated.UnrelatedInstance.Objective;
import dev.taut.problem.unrelated.UnrelatedInstance.Resource;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The optimum of a few dozen jobs, sharing nothing with the solvers: an assignment for all counts.
 */
public final class CountOracle {
  private final UnrelatedInstance instance;
  private final int jobs;
  private final double[][] costs;

  private CountOracle(UnrelatedInstance instance) {
    this.instance = instance;
    jobs = instance.jobCount();
    costs = new double[jobs][jobs];
  }

  public static double optimum(UnrelatedInstance instance) {
    return new CountOracle(instance).least(0, 0);
  }

  private double least(int machine, int placed) {
    if (machine == instance.machines()) {
      return assign();
    }
    double least = Double.POSITIVE_INFINITY;
    int left = jobs - placed;
    for (int count = machine + 1 == instance.machines() ? left : 0; count <= left; count++) {
      for (int position = 1; position <= count; position++) {
        for (int job = 0; job < jobs; job++) {
          costs[placed + position - 1][job] =
              cost(instance.jobs().get(job), machine, count, position);
        }
      }
      least = Math.min(least, least(machine + 1, placed + count));
    }
    return least;
  }

  private double cost(Job job, int machine, int count, int position) {
    double weight =
        instance.objective() == Objective.TADC
            ? (position - 1.0) * (count - position + 1)
            : (double) position * (count - position);
    double work = value(job.duration(), machine, 0) * instance.positionFactor(position);
    double price = value(job.unitCost(), machine, 0);
    double least = value(job.minResource(), machine, 0);
    double most = value(job.maxResource(), machine, Double.POSITIVE_INFINITY);
    if (instance.resource() == Resource.LINEAR) {
      double rate = value(job.rate(), machine, 0);
      double used = weight * rate > price ? most : least;
      return weight * Math.max(0, work - rate * used) + price * used;
    }
    double power = instance.exponent().orElse(1);
    double pull = power * weight * Math.pow(work, power);
    double ideal = pull == 0 ? 0 : Math.pow(pull / price, 1 / (power + 1));
    double used = Math.max(least, Math.min(most, ideal));
    return weight * Math.pow(work / used, power) + price * used;
  }

  private static double value(List<Double> given, int machine, double absent) {
    return given.isEmpty() ? absent : given.get(given.size() == 1 ? 0 : machine);
  }

  /** Adds one place after another, along the cheapest chain of displacements (Bellman and Ford). */
  private double assign() {
    int[] holder = new int[jobs];
    Arrays.fill(holder, -1);
    for (int place = 0; place < jobs; place++) {
      double[] distance = costs[place].clone();
      int[] previous = new int[jobs];
      Arrays.fill(previous, -1);
      boolean changed = true;
      while (changed) {
        changed = relax(holder, distance, previous);
      }
      int end = -1;
      for (int job = 0; job < jobs; job++) {
        end = holder[job] < 0 && (end < 0 || distance[job] < distance[end]) ? job : end;
      }
      for (; previous[end] >= 0; end = previous[end]) {
        holder[end] = holder[previous[end]];
      }
      holder[end] = place;
    }
    return IntStream.range(0, jobs).mapToDouble(job -> costs[holder[job]][job]).sum();
  }

  private boolean relax(int[] holder, double[] distance, int[] previous) {
    boolean changed = false;
    for (int from = 0; from < jobs; from++) {
      for (int to = 0; holder[from] >= 0 && to < jobs; to++) {
        double[] row = costs[holder[from]];
        double through = distance[from] + (row[to] - row[from]);
        double rounding = 1e-13 * (Math.abs(distance[from]) + row[to] + row[from]);
        if (through < distance[to] - rounding && !leadsTo(previous, from, to)) {
          distance[to] = through;
          previous[to] = from;
          changed = true;
        }
      }
    }
    return changed;
  }

  private static boolean leadsTo(int[] previous, int from, int to) {
    int job = from;
    while (job >= 0 && job != to) {
      job = previous[job];
    }
    return job == to;
  }
}
