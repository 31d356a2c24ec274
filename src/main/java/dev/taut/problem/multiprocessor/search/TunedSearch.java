package dev.taut.problem.multiprocessor.search;

import dev.taut.problem.multiprocessor.check.SizedJobs;
import dev.taut.problem.multiprocessor.workload.Progress;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * The search named {@code tabu}. Bursts of tabu search and of beam search, on the whole schedule or
 * on its tail, take turns and grow longer. A kind of burst that has paid lately runs longer.
 */
final class TunedSearch {
  private enum Burst {
    TABU,
    BEAM,
    TAIL_TABU,
    TAIL_BEAM
  }

  private static final long FIRST_WORK = 100_000;
  private static final long MOST_WORK = 20_000_000;
  private static final int MOST_BEAM_WIDTH = 20_000;
  private static final int MOST_BEAM_STEPS = 2_000_000;
  private static final double CREDIT_KEPT = 0.7;

  /** Up to this many jobs, it pays to move the wide ones off their staircase. */
  private static final int FEW_JOBS = 70;

  private final SizedJobs workload;
  private final Elite elite;
  private final SplittableRandom random;
  private final Weights byArea;
  private final Weights byPatterns;
  private final Task staircase;
  private final Task open;
  private final OrderTabu longRun;
  private final double typicalDuration;

  private TunedSearch(SizedJobs workload, Elite elite, SplittableRandom random) {
    this.workload = workload;
    this.elite = elite;
    this.random = random;
    byArea = Weights.byArea(workload);
    byPatterns = Weights.byPatterns(workload, elite.progress::shouldStop);
    staircase = Task.staircase(workload);
    open = Task.open(workload);
    longRun = new OrderTabu(staircase, staircase.jobs, random);
    long[] durations = workload.jobs().mapToLong(workload::duration).sorted().toArray();
    typicalDuration = (double) durations[durations.length / 2];
  }

  /** Searches until the race ends or the bound is met. */
  static void run(SizedJobs workload, Progress progress, long seed) {
    if (progress.upper() == Long.MAX_VALUE) {
      FirstSchedules.offer(workload, progress);
    }
    Elite elite = new Elite(workload, progress);
    SplittableRandom random = new SplittableRandom(seed);
    if (elite.gap() <= 0 || workload.count() < 2) {
      return;
    }
    if (workload.distinctSizes().length == 1) {
      new LaneTabu(workload, random).run(elite);
    } else if (Priorities.suit(workload)) {
      new TunedSearch(workload, elite, random).search();
    }
    elite.publish();
  }

  private void search() {
    Map<Burst, Double> credits = new EnumMap<>(Burst.class);
    long work = FIRST_WORK;
    while (elite.mayContinue()) {
      for (Burst burst : Burst.values()) {
        elite.catchUp();
        long before = elite.makespan();
        double credit = credits.getOrDefault(burst, 0.0);
        run(burst, (long) ((double) work * (1 + credit)));
        credits.put(burst, CREDIT_KEPT * credit + (elite.makespan() < before ? 1 : 0));
      }
      work = Math.min(MOST_WORK, work + work / 6);
    }
  }

  private void run(Burst burst, long work) {
    if (elite.gap() <= 0 || elite.progress.shouldStop()) {
      return;
    }
    switch (burst) {
      case TABU -> longRun.run(elite, weights(), work, threshold());
      case BEAM -> beam(movesWide() ? open : staircase, work);
      case TAIL_TABU -> {
        long[] starts = startsToCut();
        Task tail = tail(starts, workload.count());
        new OrderTabu(tail, tail.order(Comparator.comparingLong(job -> starts[job])), random)
            .run(elite, weights(), work, threshold());
      }
      case TAIL_BEAM -> beam(tail(startsToCut(), (int) Math.sqrt((double) work)), work);
    }
  }

  private void beam(Task task, long work) {
    long count = task.jobs.length;
    double greed = Math.pow(random.nextDouble(), 3);
    long deadline = elite.makespan() - 1 - (long) (greed * (double) elite.gap());
    // Measured so that a beam takes about as long as a tabu burst of the same work.
    long cells = 1 + count * (count + 60 + 2L * task.stepTime.length);
    long widest = Math.min(MOST_BEAM_WIDTH, MOST_BEAM_STEPS / (count + task.stepTime.length));
    int width = (int) Math.min(widest, 6 * work / cells);
    if (count > 0 && width > 0 && task.fixedEnd <= deadline) {
      new Beam(task, weights(), deadline, width, random).run(elite);
    }
  }

  private long[] startsToCut() {
    return random.nextInt(4) == 0 ? elite.mirrored() : elite.starts();
  }

  /** A tail whose length is even on a log scale. */
  private Task tail(long[] starts, int mostJobs) {
    double most = Math.min(mostJobs, 1.5 * workload.count());
    double least = Math.min(20, most / 2);
    int count = (int) (least * Math.pow(most / least, random.nextDouble()));
    Task aroundWide = Task.tail(workload, starts, count, false);
    boolean stuck = aroundWide.fixedEnd >= elite.makespan();
    return stuck || movesWide() ? Task.tail(workload, starts, count, true) : aroundWide;
  }

  private boolean movesWide() {
    return random.nextInt(workload.count() <= FEW_JOBS ? 2 : 8) == 0;
  }

  private Weights weights() {
    return byArea.blend(byPatterns, random.nextDouble(0.95));
  }

  private double threshold() {
    double scale = Math.min(typicalDuration / 40, (double) elite.gap());
    return scale * Math.exp(random.nextDouble(-3, 0));
  }
}
