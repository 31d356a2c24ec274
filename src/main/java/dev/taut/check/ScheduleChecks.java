package dev.taut.check;

import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.document.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The rules that every problem's checker shares. Each throws a {@link Rejection}. */
public final class ScheduleChecks {
  private ScheduleChecks() {}

  /** Returns the index of each job's id. */
  public static <J> Map<String, Integer> index(List<J> jobs, Function<J, String> idOf) {
    Map<String, Integer> index = new HashMap<>(2 * jobs.size());
    for (J job : jobs) {
      index.put(idOf.apply(job), index.size());
    }
    return index;
  }

  /** Checks that every job runs exactly once and is not cut, and returns the runs in job order. */
  public static <J> List<Run> onceEach(List<J> jobs, Function<J, String> idOf, Schedule schedule) {
    Rejection.unless(schedule.cuts().isEmpty(), () -> "this problem has no cuts");
    Map<String, Run> byJob = new HashMap<>(2 * jobs.size());
    for (Run run : schedule.runs()) {
      Rejection.unless(byJob.put(run.job(), run) == null, run.job(), "runs twice");
    }
    List<Run> ordered = new ArrayList<>(jobs.size());
    for (J job : jobs) {
      Run run = byJob.remove(idOf.apply(job));
      Rejection.unless(run != null, idOf.apply(job), "never runs");
      ordered.add(run);
    }
    for (String stranger : byJob.keySet()) {
      Rejection.unless(false, stranger, "is not in the instance");
    }
    return ordered;
  }

  /** Checks that the run holds exactly so many machines. */
  public static void holds(Run run, int machines) {
    if (run.machines().size() != machines) {
      Rejection.unless(
          false,
          run.job(),
          "holds " + Words.count(run.machines().size(), "machine") + ", not " + machines);
    }
  }

  /** Returns the resource that the run states, which it must. */
  public static double resource(Run run) {
    Rejection.unless(
        Double.isFinite(run.resource().orElse(Double.NaN)), run.job(), "states no resource");
    return run.resource().getAsDouble();
  }

  /**
   * Checks that times are finite and not negative, that machines are from 1 to the given number and
   * named once in a run, and that no machine does two things at once. Length 0 takes no machine.
   *
   * @param scales for each run, its job's length as {@link Leeway} takes it
   * @return the indexes of the runs, by rising start
   */
  public static int[] machinesNeverOverlap(
      List<Run> runs, int machines, double[] scales, Leeway leeway) {
    int[] byStart = rising(runs.stream().mapToDouble(Run::start).toArray());
    double[] freeAt = new double[machines + 1];
    int[] busyWith = new int[machines + 1];
    int[] namedBy = new int[machines + 1];
    Arrays.fill(freeAt, Double.NEGATIVE_INFINITY);
    for (int at : byStart) {
      Run run = runs.get(at);
      Rejection.unless(
          Double.isFinite(run.end())
              && leeway.atMost(0, run.start(), scales[at])
              && leeway.atMost(run.start(), run.end(), scales[at]),
          run.job(),
          "has impossible times");
      for (int slot = 0; slot < run.machines().size(); slot++) {
        int machine = run.machines().get(slot);
        if (machine < 1 || machine > machines) {
          Rejection.unless(false, run.job(), "is on machine " + machine + " of " + machines);
        }
        Rejection.unless(namedBy[machine] != at + 1, run.job(), "names a machine twice");
        namedBy[machine] = at + 1;
        int other = busyWith[machine];
        double sharedUntil = Math.min(freeAt[machine], run.end());
        if (!leeway.atMost(sharedUntil, run.start(), Math.min(scales[at], scales[other]))) {
          String id = Words.quote(runs.get(other).job());
          Rejection.unless(false, run.job(), "overlaps " + id + " on machine " + machine);
        }
        if (run.end() > Math.max(freeAt[machine], run.start())) {
          freeAt[machine] = run.end();
          busyWith[machine] = at;
        }
      }
    }
    return byStart;
  }

  /** Returns the indexes by rising key, with ties in order. It boxes nothing, for speed. */
  public static int[] rising(double[] keys) {
    double[] sorted = keys.clone();
    Arrays.sort(sorted);
    // Equal keys are found at one place, which ranks them.
    long[] ranked = new long[keys.length];
    Arrays.setAll(ranked, at -> ((long) Arrays.binarySearch(sorted, keys[at]) << 32) | at);
    Arrays.sort(ranked);
    return Arrays.stream(ranked).mapToInt(each -> (int) each).toArray();
  }
}
