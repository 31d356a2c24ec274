package dev.taut.problem.multiprocessor.search;

import dev.taut.problem.multiprocessor.check.SizedJobs;
import dev.taut.problem.multiprocessor.workload.ListRule;
import dev.taut.problem.multiprocessor.workload.Progress;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Greedy schedules, each in near-linear time. */
final class FirstSchedules {
  /** With more jobs than this, the first rule is within a hair of the others. */
  private static final int MANY_JOBS = 20_000;

  private FirstSchedules() {}

  /** Offers the schedules of a few priority rules; the first even if told to stop. */
  static void offer(SizedJobs workload, Progress progress) {
    if (!Priorities.suit(workload)) {
      progress.offer(ListRule.widestFirst(workload));
      return;
    }
    Task task = Task.staircase(workload);
    Weights weights = Weights.byArea(workload);
    progress.offer(dispatch(task, task.jobs, weights));
    if (ExactFill.suits(workload) && isWorthMore(progress)) {
      progress.offer(ExactFill.starts(task));
    }
    for (Comparator<Integer> rule : rules(task)) {
      if (isWorthMore(progress)) {
        progress.offer(dispatch(task, task.order(rule), weights));
      }
    }
  }

  private static boolean isWorthMore(Progress progress) {
    return progress.upper() > progress.lower() && !progress.shouldStop();
  }

  /** Widest first wastes little but ends raggedly, so these keep short jobs for the end. */
  private static List<Comparator<Integer>> rules(Task task) {
    SizedJobs workload = task.workload;
    long[] durations = Arrays.stream(task.jobs).mapToLong(workload::duration).sorted().toArray();
    if (durations.length == 0) {
      return List.of();
    }
    List<Comparator<Integer>> rules =
        List.of(
            Comparator.comparingLong(job -> -workload.duration(job)),
            byOctave(workload, 2),
            Comparator.comparingLong(job -> -workload.area(job)),
            byOctave(workload, 1),
            longOnesFirst(workload, durations[durations.length / 4]),
            longOnesFirst(workload, durations[durations.length / 2]));
    return durations.length > MANY_JOBS ? rules.subList(0, 2) : rules;
  }

  private static Comparator<Integer> byOctave(SizedJobs workload, int octaves) {
    return Comparator.comparingInt(j -> Long.numberOfLeadingZeros(workload.duration(j)) / octaves);
  }

  private static Comparator<Integer> longOnesFirst(SizedJobs workload, long shortest) {
    return Comparator.comparing(job -> workload.duration(job) < shortest);
  }

  private static long[] dispatch(Task task, int[] order, Weights weights) {
    PriorityDispatcher dispatcher = new PriorityDispatcher(task);
    dispatcher.overrun(new Priorities(task.workload, order), Long.MAX_VALUE, weights, 0);
    return dispatcher.starts();
  }
}
