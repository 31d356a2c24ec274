package dev.taut.problem.unrelated.assignment;

import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.ScheduleChecks;
import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.UnrelatedInstance.Job;
import dev.taut.problem.unrelated.check.JobField;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The ways between a schedule and each machine's sequence of jobs. */
public final class Sequences {
  private Sequences() {}

  /**
   * Each used machine's runs by start, then end. Runs of length 0 at one moment tie, and then their
   * order in the schedule decides their positions.
   */
  public static Map<Integer, List<Run>> of(Schedule schedule) {
    Map<Integer, List<Run>> lanes = new TreeMap<>();
    for (Run run : schedule.runs()) {
      lanes.computeIfAbsent(run.machines().get(0), machine -> new ArrayList<>()).add(run);
    }
    // Adding 0 makes -0 tie with 0.
    Comparator<Run> byStart = Comparator.comparingDouble(run -> run.start() + 0.0);
    lanes.values().forEach(lane -> lane.sort(byStart.thenComparingDouble(run -> run.end() + 0.0)));
    return lanes;
  }

  /** The time that a job takes on a machine and in a position, both from 1, with this resource. */
  public static double time(
      UnrelatedInstance instance, Job job, int machine, int position, double resource) {
    double work = JobField.DURATION.of(job, machine) * instance.positionFactor(position);
    return instance.resource() == UnrelatedInstance.Resource.LINEAR
        ? Math.max(0, work - JobField.RATE.of(job, machine) * resource)
        : Math.pow(work / resource, instance.exponent().orElse(1));
  }

  /** The schedule in which each job has its best resource. Runs are listed in their order. */
  public static Schedule schedule(UnrelatedInstance instance, PlaceCosts costs, int[][] sequences) {
    List<Run> runs = new ArrayList<>(costs.jobs());
    for (int machine = 0; machine < sequences.length; machine++) {
      int[] sequence = sequences[machine];
      double clock = 0;
      for (int position = 0; position < sequence.length; position++) {
        Job job = instance.jobs().get(sequence[position]);
        double resource = costs.resource(machine, sequence.length, position, sequence[position]);
        double end = clock + time(instance, job, machine + 1, position + 1, resource);
        runs.add(Run.of(job.id(), machine + 1, clock, end).withResource(resource));
        clock = end;
      }
    }
    return Schedule.of(runs);
  }

  /** A checked schedule's sequences, moved to the machines worth looking at. */
  public static int[][] sequences(UnrelatedInstance instance, PlaceCosts costs, Schedule schedule) {
    Map<String, Integer> index = ScheduleChecks.index(instance.jobs(), Job::id);
    int[][] sequences = new int[costs.machines()][0];
    int next = 0;
    for (Map.Entry<Integer, List<Run>> lane : of(schedule).entrySet()) {
      int machine = costs.machines() < instance.machines() ? next++ : lane.getKey() - 1;
      sequences[machine] =
          lane.getValue().stream()
              .mapToInt(run -> Objects.requireNonNull(index.get(run.job())))
              .toArray();
    }
    return sequences;
  }
}
