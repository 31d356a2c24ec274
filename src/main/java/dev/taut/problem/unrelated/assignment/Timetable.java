package dev.taut.problem.unrelated.assignment;

import dev.taut.api.Run;
import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.UnrelatedInstance.Job;
import dev.taut.problem.unrelated.check.JobField;
import dev.taut.problem.unrelated.check.RunTimes;
import java.util.ArrayList;
import java.util.List;

/** One machine's sequence as runs, each job with its best resource. */
final class Timetable {
  private final List<Run> runs = new ArrayList<>();
  private double blur;

  /** A convex first job gets, within its range, enough resource to take {@code longestFirst}. */
  Timetable(
      UnrelatedInstance instance,
      PlaceCosts costs,
      int machine,
      int[] sequence,
      double longestFirst) {
    double clock = 0;
    for (int position = 0; position < sequence.length; position++) {
      Job job = instance.jobs().get(sequence[position]);
      double resource = costs.resource(machine, sequence.length, position, sequence[position]);
      double time = RunTimes.of(instance, job, machine + 1, position + 1, resource);
      if (position == 0
          && time > longestFirst
          && instance.resource() == UnrelatedInstance.Resource.CONVEX) {
        double enough = resource * Math.pow(time / longestFirst, 1 / instance.exponent().orElse(1));
        resource = Math.min(enough, JobField.MAX_RESOURCE.of(job, machine + 1));
        time = RunTimes.of(instance, job, machine + 1, 1, resource);
      }
      double end = clock + time;
      runs.add(Run.of(job.id(), machine + 1, clock, end).withResource(resource));
      blur += costs.weight(sequence.length, position) * (end - clock - time);
      clock = end;
    }
  }

  List<Run> runs() {
    return runs;
  }

  /** What rounding adds to the objective, if that is worked out from the stated times. */
  double blur() {
    return blur;
  }
}
