package dev.taut.problem.unrelated.definition;

import dev.taut.api.Run;
import dev.taut.check.Leeway;
import dev.taut.check.Rejection;
import dev.taut.check.ScheduleChecks;
import dev.taut.check.Solution;
import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.check.JobField;
import dev.taut.problem.unrelated.check.UnrelatedChecker;
import dev.taut.scheduling.BareRuns;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Works out each job's resource from its machine, its position and its length. */
final class BareSequences {
  private BareSequences() {}

  static Solution complete(UnrelatedInstance instance, Solution bare) {
    Solution placed = instance.machines() == 1 ? BareRuns.withMachines(bare, 1, run -> 1) : bare;
    List<UnrelatedInstance.Job> jobs =
        BareRuns.jobs(placed, instance.jobs(), UnrelatedInstance.Job::id);
    ScheduleChecks.onceEach(instance.jobs(), UnrelatedInstance.Job::id, placed.schedule());
    for (Run run : placed.runs()) {
      ScheduleChecks.holds(run, 1);
      int machine = run.machines().get(0);
      Rejection.unless(
          machine >= 1 && machine <= instance.machines(),
          run.job(),
          "is on machine " + machine + " of " + instance.machines());
    }
    Map<String, Integer> positions = new HashMap<>();
    for (List<Run> sequence : UnrelatedChecker.sequences(placed.schedule()).values()) {
      for (int at = 0; at < sequence.size(); at++) {
        positions.put(sequence.get(at).job(), at + 1);
      }
    }
    return BareRuns.withResources(
        placed,
        at -> {
          Run run = placed.runs().get(at);
          return resource(instance, jobs.get(at), run, positions.getOrDefault(run.job(), 1));
        });
  }

  private static double resource(
      UnrelatedInstance instance, UnrelatedInstance.Job job, Run run, int position) {
    int machine = run.machines().get(0);
    double work = JobField.DURATION.of(job, machine) * instance.positionFactor(position);
    double resource =
        instance.resource() == UnrelatedInstance.Resource.CONVEX
            ? work / Math.pow(Leeway.length(run), 1 / instance.exponent().orElse(1))
            : (work - Leeway.length(run)) / JobField.RATE.of(job, machine);
    // Where the length says nothing of the resource, the least is meant.
    return Math.max(
        JobField.MIN_RESOURCE.of(job, machine),
        Double.isFinite(resource) ? Math.min(JobField.MAX_RESOURCE.of(job, machine), resource) : 0);
  }
}
