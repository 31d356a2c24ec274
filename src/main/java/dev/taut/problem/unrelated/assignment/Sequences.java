package dev.taut.problem.unrelated.assignment;

import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.ScheduleChecks;
import dev.taut.check.Tolerance;
import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.UnrelatedInstance.Job;
import dev.taut.problem.unrelated.check.UnrelatedChecker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The ways between a schedule and each machine's sequence of jobs. */
public final class Sequences {
  private Sequences() {}

  /**
   * The schedule in which each job has its best resource, unless rounding would then hide its
   * objective. The first place of {@code tadc} weighs 0, so it attracts a job of any length, whose
   * rounding every later time carries. Such a job gets more resource or, failing that, goes last.
   */
  public static Schedule schedule(UnrelatedInstance instance, PlaceCosts costs, int[][] sequences) {
    List<Timetable> tables = new ArrayList<>();
    for (int machine = 0; machine < sequences.length; machine++) {
      tables.add(
          new Timetable(instance, costs, machine, sequences[machine], Double.POSITIVE_INFINITY));
    }
    double visible = Tolerance.amount(costs.total(sequences)) / 2;
    if (Math.abs(tables.stream().mapToDouble(Timetable::blur).sum()) > visible) {
      for (int machine = 0; machine < sequences.length; machine++) {
        double share = visible * sequences[machine].length / costs.jobs();
        if (Math.abs(tables.get(machine).blur()) > share) {
          tables.set(machine, clearer(instance, costs, machine, sequences[machine], share));
        }
      }
    }
    return Schedule.of(tables.stream().flatMap(table -> table.runs().stream()).toList());
  }

  private static Timetable clearer(
      UnrelatedInstance instance, PlaceCosts costs, int machine, int[] sequence, double visible) {
    // The weights add up to about count³ / 6, and each time is off by less than a last place.
    double longest = 6 * visible / Math.pow(sequence.length, 3) / Math.ulp(1.0);
    Timetable shortened = new Timetable(instance, costs, machine, sequence, longest);
    if (Math.abs(shortened.blur()) <= visible) {
      return shortened;
    }
    int[] firstLast = new int[sequence.length];
    Arrays.setAll(firstLast, at -> sequence[(at + 1) % sequence.length]);
    return new Timetable(instance, costs, machine, firstLast, longest);
  }

  /** A checked schedule's sequences, moved to the machines worth looking at. */
  public static int[][] sequences(UnrelatedInstance instance, PlaceCosts costs, Schedule schedule) {
    Map<String, Integer> index = ScheduleChecks.index(instance.jobs(), Job::id);
    int[][] sequences = new int[costs.machines()][0];
    int next = 0;
    for (Map.Entry<Integer, List<Run>> used : UnrelatedChecker.sequences(schedule).entrySet()) {
      int machine = costs.machines() < instance.machines() ? next++ : used.getKey() - 1;
      sequences[machine] =
          used.getValue().stream()
              .mapToInt(run -> Objects.requireNonNull(index.get(run.job())))
              .toArray();
    }
    return sequences;
  }
}
