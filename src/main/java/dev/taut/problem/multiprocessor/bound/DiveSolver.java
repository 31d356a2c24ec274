package dev.taut.problem.multiprocessor.bound;

import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.problem.multiprocessor.check.Certificates;
import dev.taut.problem.multiprocessor.check.SizedJobs;
import dev.taut.problem.multiprocessor.workload.ListRule;
import dev.taut.problem.multiprocessor.workload.Progress;
import dev.taut.problem.multiprocessor.workload.RaceProgress;
import dev.taut.problem.multiprocessor.workload.Reduction;
import dev.taut.solver.Context;
import dev.taut.solver.Solver;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Packs jobs of one size into machines as the bin-packing LP suggests. It fixes the patterns that
 * the LP uses most, solves the LP of the jobs that are left, and steps back when that no longer
 * fits.
 */
public final class DiveSolver implements Solver<MultiprocessorInstance> {
  /** With more jobs to a machine, local search fills them exactly. */
  private static final int MOST_JOBS_A_MACHINE = 6;

  private static final int MOST_JOBS = 600;
  private static final long EFFORT = 6_000_000_000L;
  private static final double SLACK = 1e-6;

  @Override
  public String name() {
    return "dive";
  }

  @Override
  public String description() {
    return "rounds the bin-packing LP, for jobs of one size";
  }

  @Override
  public Optional<String> obstacle(MultiprocessorInstance instance) {
    SizedJobs core = new Reduction(instance).core();
    return core.distinctSizes().length == 1
            && core.count() <= MOST_JOBS
            && core.longest() <= Certificates.MOST_PACKING_TICKS
        ? Optional.empty()
        : Optional.of(
            "it takes up to " + MOST_JOBS + " jobs of one size, whose durations have few digits");
  }

  @Override
  public double share(MultiprocessorInstance instance) {
    return instance.jobCount() <= MOST_JOBS_A_MACHINE * (long) instance.machines()
            && obstacle(instance).isEmpty()
        ? 2
        : 0;
  }

  @Override
  public void solve(MultiprocessorInstance instance, Context context) {
    RaceProgress progress = new RaceProgress(instance, context);
    SizedJobs core = progress.core();
    progress.offer(ListRule.firstSchedule(core));
    SplittableRandom random = new SplittableRandom(context.seed());
    long horizon = Certificates.formulas(core);
    for (int failures = 0; progress.nextIteration(); ) {
      horizon = Math.max(horizon, progress.lower());
      long aim =
          Math.min(
              progress.upper() - 1, horizon + (failures % 2) * (progress.upper() - horizon) / 2);
      if (horizon >= progress.upper() || aim > Certificates.MOST_PACKING_TICKS) {
        return;
      }
      Dive dive = new Dive(core, (int) aim, progress, random.split());
      if (dive.packs(core.jobs().toArray(), core.machines() / core.size(0), List.of())) {
        progress.offer(dive.starts);
      } else if (dive.hasBegun) {
        failures++;
      } else {
        horizon = aim + 1;
      }
    }
  }

  private static final class Dive {
    private static final int TRIES_A_LEVEL = 3;

    final long[] starts;
    boolean hasBegun;
    private final SizedJobs core;
    private final int horizon;
    private final Progress progress;
    private final SplittableRandom random;
    private int failuresLeft = 200;

    Dive(SizedJobs core, int horizon, Progress progress, SplittableRandom random) {
      this.core = core;
      this.horizon = horizon;
      this.progress = progress;
      this.random = random;
      starts = new long[core.count()];
    }

    /** The known patterns are lists of durations. */
    boolean packs(int[] jobs, int machines, List<int[]> known) {
      if (jobs.length == 0) {
        return true;
      }
      Items items =
          Items.endToEnd(
              new SizedJobs(
                  1,
                  IntStream.generate(() -> 1).limit(jobs.length).toArray(),
                  IntStream.of(jobs).mapToLong(core::duration).toArray()),
              job -> 0);
      CoveringLp lp = CoveringLp.of(items, horizon).orElse(null);
      if (lp == null || machines <= 0 || !progress.nextIteration()) {
        return false;
      }
      Map<Integer, Integer> itemOf =
          IntStream.range(0, items.count())
              .boxed()
              .collect(Collectors.toMap(items::length, item -> item));
      lp.suggest(
          known.stream()
              .map(
                  lengths ->
                      IntStream.of(lengths)
                          .map(length -> itemOf.getOrDefault(length, -1))
                          .toArray())
              .filter(
                  pattern ->
                      IntStream.of(pattern)
                          .allMatch(
                              item ->
                                  item >= 0
                                      && IntStream.of(pattern)
                                              .filter(other -> other == item)
                                              .count()
                                          <= items.copies(item)))
              .toList());
      if (lp.solve(machines + SLACK, machines + SLACK, EFFORT, progress::shouldStop).value()
          > machines + SLACK) {
        failuresLeft--;
        return false;
      }
      hasBegun = true;
      List<int[]> pool =
          lp.pool().stream()
              .map(pattern -> IntStream.of(pattern).map(items::length).toArray())
              .toList();
      for (int tried = 0; tried < TRIES_A_LEVEL && failuresLeft > 0; tried++) {
        double noise = 0.1 + 0.3 * tried;
        List<Integer> left =
            IntStream.of(jobs).boxed().collect(Collectors.toCollection(ArrayList::new));
        List<Map.Entry<int[], Double>> used =
            lp.solution().stream()
                .filter(pattern -> pattern.getValue() > SLACK)
                .map(
                    pattern ->
                        Map.entry(
                            pattern.getKey(), pattern.getValue() + noise * random.nextDouble()))
                .sorted(Map.Entry.<int[], Double>comparingByValue().reversed())
                .toList();
        int wanted = Math.max(1, machines / (6 << (2 * tried)));
        int fixed = 0;
        for (int at = 0; at < used.size() && fixed < wanted; at++) {
          fixed +=
              fill(IntStream.of(used.get(at).getKey()).map(items::length).toArray(), left) ? 1 : 0;
        }
        if (packs(left.stream().mapToInt(Integer::intValue).toArray(), machines - fixed, pool)) {
          return true;
        }
      }
      return false;
    }

    /** Puts jobs of these durations on one machine, if they are all left. */
    private boolean fill(int[] durations, List<Integer> left) {
      List<Integer> rest = new ArrayList<>(left);
      long time = 0;
      for (int duration : durations) {
        Optional<Integer> job =
            rest.stream().filter(each -> core.duration(each) == duration).findFirst();
        if (job.isEmpty()) {
          return false;
        }
        rest.remove(job.get());
        starts[job.get()] = time;
        time += duration;
      }
      left.retainAll(new HashSet<>(rest));
      return true;
    }
  }
}
