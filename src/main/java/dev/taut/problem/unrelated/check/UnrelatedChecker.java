package dev.taut.problem.unrelated.check;

import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.Checker;
import dev.taut.check.Conclusion;
import dev.taut.check.Interval;
import dev.taut.check.Leeway;
import dev.taut.check.Rejection;
import dev.taut.check.ScheduleChecks;
import dev.taut.check.Solution;
import dev.taut.check.Tolerance;
import dev.taut.document.Fields;
import dev.taut.document.Numbers;
import dev.taut.document.Words;
import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.UnrelatedInstance.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Checks a schedule against the problem's statement. The objective comes from the sequences and the
 * resources alone, so no leeway on a time can buy any of it.
 */
public final class UnrelatedChecker implements Checker<UnrelatedInstance> {
  @Override
  public String objectiveName(UnrelatedInstance instance) {
    return "deviation plus resource cost";
  }

  @Override
  public double check(UnrelatedInstance instance, Solution solution) {
    for (Run run : ScheduleChecks.onceEach(instance.jobs(), Job::id, solution.schedule())) {
      ScheduleChecks.holds(run, 1);
    }
    double[] lengths = solution.runs().stream().mapToDouble(Run::length).toArray();
    double shortest = Arrays.stream(lengths).filter(length -> length > 0).min().orElse(1);
    // A run of length 0 is measured by the shortest other one.
    Arrays.setAll(lengths, at -> Math.max(shortest, lengths[at]));
    Leeway leeway = new Leeway();
    ScheduleChecks.machinesNeverOverlap(solution.runs(), instance.machines(), lengths, leeway);
    Map<String, Integer> index = ScheduleChecks.index(instance.jobs(), Job::id);
    double total = 0;
    for (List<Run> sequence : sequences(solution.schedule()).values()) {
      double clock = 0;
      for (int position = 1; position <= sequence.size(); position++) {
        Run run = sequence.get(position - 1);
        double scale = Math.max(shortest, run.length());
        if (!leeway.atMost(clock, run.start(), scale)
            || !leeway.atMost(run.start(), clock, scale)) {
          throw misplaced(run, "start", clock, run.start());
        }
        Job job = instance.jobs().get(Objects.requireNonNull(index.get(run.job())));
        total += cost(instance, job, run, position, sequence.size(), leeway);
        clock = run.end();
      }
    }
    return total;
  }

  @Override
  public Conclusion recheck(UnrelatedInstance instance, String kind, Fields evidence) {
    return Conclusion.atLeast(UnrelatedRecheck.bound(instance, kind, evidence));
  }

  @Override
  public boolean canBeInfeasible() {
    return false;
  }

  /**
   * Each used machine's runs by start, then end. Runs of length 0 at one moment tie, and then their
   * order in the schedule decides their positions.
   */
  public static Map<Integer, List<Run>> sequences(Schedule schedule) {
    Map<Integer, List<Run>> sequences = new TreeMap<>();
    for (Run run : schedule.runs()) {
      sequences.computeIfAbsent(run.machines().get(0), machine -> new ArrayList<>()).add(run);
    }
    // Adding 0 makes -0 tie with 0.
    Comparator<Run> byStart = Comparator.comparingDouble(run -> run.start() + 0.0);
    sequences
        .values()
        .forEach(runs -> runs.sort(byStart.thenComparingDouble(run -> run.end() + 0.0)));
    return sequences;
  }

  /** Checks a run's resource and length. Its time counts once for every pair that it separates. */
  private static double cost(
      UnrelatedInstance instance, Job job, Run run, int position, int count, Leeway leeway) {
    int machine = run.machines().get(0);
    double stated = ScheduleChecks.resource(run);
    double resource =
        Math.max(
            JobField.MIN_RESOURCE.of(job, machine),
            Math.min(JobField.MAX_RESOURCE.of(job, machine), stated));
    Rejection.unless(
        Math.abs(stated - resource) <= Tolerance.time(resource, resource),
        run.job(),
        "is outside its resource range");
    double time = RunTimes.of(instance, job, machine, position, resource);
    if (run.end() != run.start() + time
        && !(leeway.lastsAtLeast(run, time, time) && leeway.lastsAtMost(run, time, time))) {
      // The time may be too short to show beside the start, or beside what the resource took off.
      Interval end =
          Interval.decimal(run.start())
              .plus(
                  instance.resource() == UnrelatedInstance.Resource.LINEAR
                      ? RunTimes.inDoubles(instance, job, machine, position, resource)
                      : Interval.decimal(time));
      if (!(end.low() <= run.end() && run.end() <= end.high())) {
        throw misplaced(run, "end", run.start() + time, run.end());
      }
    }
    double before =
        instance.objective() == UnrelatedInstance.Objective.TADC ? position - 1 : position;
    return before * (count - before) * time + JobField.UNIT_COST.of(job, machine) * resource;
  }

  private static Rejection misplaced(Run run, String verb, double expected, double stated) {
    return new Rejection(
        "job "
            + Words.quote(run.job())
            + " must "
            + verb
            + " at "
            + Numbers.exact(expected)
            + ", not "
            + Numbers.exact(stated));
  }
}
