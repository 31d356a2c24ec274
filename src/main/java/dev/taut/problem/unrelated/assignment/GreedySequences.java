package dev.taut.problem.unrelated.assignment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** A first schedule, in time proportional to the instance's size. */
public final class GreedySequences {
  private GreedySequences() {}

  /** Sends each job where it adds least, then gives long jobs the light places. */
  public static int[][] sequences(PlaceCosts costs) {
    int[] counts = new int[costs.machines()];
    int[] machineOf = new int[costs.jobs()];
    boolean alike = IntStream.range(1, counts.length).allMatch(machine -> costs.twin(machine) >= 0);
    for (int job = 0; job < costs.jobs(); job++) {
      machineOf[job] = alike ? job % counts.length : cheapestMachine(costs, counts, job);
      counts[machineOf[job]]++;
    }
    int[][] sequences = new int[counts.length][];
    Arrays.setAll(sequences, machine -> new int[counts[machine]]);
    for (int job = 0; job < costs.jobs(); job++) {
      sequences[machineOf[job]][--counts[machineOf[job]]] = job;
    }
    Arrays.setAll(sequences, machine -> ordered(costs, machine, sequences[machine]));
    return sequences;
  }

  /** The number of jobs on each machine. */
  public static int[] counts(int[][] sequences) {
    return Arrays.stream(sequences).mapToInt(sequence -> sequence.length).toArray();
  }

  /** One more job raises the sum of a machine's weights by count · (count + 1) / 2. */
  private static int cheapestMachine(PlaceCosts costs, int[] counts, int job) {
    int cheapest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int machine = 0; machine < counts.length; machine++) {
      int count = counts[machine];
      double added = costs.costAt(machine, count * (count + 1.0) / 2, count / 2, job);
      if (added < least) {
        least = added;
        cheapest = machine;
      }
    }
    return cheapest;
  }

  private static int[] ordered(PlaceCosts costs, int machine, int[] jobs) {
    int count = jobs.length;
    double[] load = new double[count];
    double[] saving = new double[count];
    for (int index = 0; index < count; index++) {
      load[index] = costs.load(count, index);
      saving[index] =
          costs.costAt(machine, 0, 0, jobs[index])
              - costs.cost(machine, count, count / 2, jobs[index]);
    }
    int[] positions = rising(load);
    int[] indices = rising(saving);
    int[] sequence = new int[count];
    for (int rank = 0; rank < count; rank++) {
      sequence[positions[rank]] = jobs[indices[rank]];
    }
    return sequence;
  }

  private static int[] rising(double[] keys) {
    return IntStream.range(0, keys.length)
        .boxed()
        .sorted(Comparator.comparingDouble(index -> keys[index]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
