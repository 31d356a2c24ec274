package dev.taut.scheduling;

import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.Rejection;
import dev.taut.check.ScheduleChecks;
import dev.taut.check.Solution;
import dev.taut.check.Tolerance;
import dev.taut.document.Numbers;
import dev.taut.document.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Derives what a bare schedule may leave out. What it does state is left for the checker to judge.
 */
public final class BareRuns {
  private BareRuns() {}

  /** Returns each run's job. */
  public static <J> List<J> jobs(Solution solution, List<J> jobs, Function<J, String> idOf) {
    Map<String, Integer> index = ScheduleChecks.index(jobs, idOf);
    return solution.runs().stream()
        .map(
            run -> {
              int job = index.getOrDefault(run.job(), -1);
              Rejection.unless(job >= 0, run.job(), "is not in the instance");
              return jobs.get(job);
            })
        .toList();
  }

  /**
   * Names the machines, unless some run does.
   *
   * @param size how many the run at an index holds
   * @throws Rejection if there are too few
   */
  public static Solution withMachines(Solution solution, int machines, IntUnaryOperator size) {
    List<Run> runs = solution.runs();
    if (runs.stream().anyMatch(run -> !run.machines().isEmpty())) {
      return solution;
    }
    long[] starts = runs.stream().mapToLong(run -> ordered(run.start())).toArray();
    // A machine is free for a job that starts a rounding too soon.
    long[] ends =
        runs.stream()
            .mapToLong(
                run ->
                    ordered(
                        Math.max(run.start(), run.end() - Tolerance.time(run.end(), run.length()))))
            .toArray();
    int[] sizes = IntStream.range(0, runs.size()).map(size).toArray();
    int[][] named = MachineNames.of(sizes, starts, ends);
    for (int at : ScheduleChecks.rising(runs.stream().mapToDouble(Run::start).toArray())) {
      if (Arrays.stream(named[at]).anyMatch(machine -> machine > machines)) {
        Rejection.unless(
            false,
            runs.get(at).job(),
            "starts at "
                + Numbers.exact(runs.get(at).start())
                + ", when too few of the "
                + Words.count(machines, "machine")
                + " are free");
      }
    }
    return each(
        solution,
        at -> {
          Run run = runs.get(at);
          return new Run(
              run.job(),
              Run.of("", named[at], 0, 0).machines(),
              run.start(),
              run.end(),
              run.resource());
        });
  }

  /** Gives the run at each index its resource, unless it states one. */
  public static Solution withResources(Solution solution, IntToDoubleFunction resource) {
    return each(
        solution,
        at -> {
          Run run = solution.runs().get(at);
          return run.resource().isPresent() ? run : run.withResource(resource.applyAsDouble(at));
        });
  }

  private static Solution each(Solution solution, IntFunction<Run> run) {
    return new Solution(
        new Schedule(
            IntStream.range(0, solution.runs().size()).mapToObj(run).toList(),
            solution.schedule().cuts()),
        solution.columns());
  }

  private static long ordered(double time) {
    return Double.doubleToLongBits(Math.max(0, time) + 0.0);
  }
}
