package dev.taut.problem.windows.search;

import dev.taut.problem.windows.WindowsInstance;
import dev.taut.problem.windows.bound.TimePrices;
import dev.taut.problem.windows.timing.Jobs;
import dev.taut.problem.windows.timing.TautString;
import dev.taut.scheduling.TabuSearch;
import dev.taut.solver.Context;
import dev.taut.solver.Parameter;
import dev.taut.solver.Solver;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Tabu search on one stretch of an order after another, chosen where the order wastes most,
 * whenever moving single jobs far gains nothing.
 */
public final class Tabu implements Solver<WindowsInstance> {
  private static final Parameter STRETCH =
      new Parameter("stretch", 32, 4, 200, "the most jobs that it rearranges at a time");
  private static final Parameter PATIENCE =
      new Parameter("patience", 8, 1, 1e6, "moves with no gain before it turns to another stretch");

  /** Offering takes linear time, so on large instances it waits for a stretch per so many jobs. */
  private static final int JOBS_PER_STRETCH = 2_000;

  private static final int FAR_TRIES = 1_000;

  @Override
  public String name() {
    return "tabu";
  }

  @Override
  public String description() {
    return "tabu search by insertions and exchanges, one stretch of the order at a time";
  }

  @Override
  public boolean parallel() {
    return true;
  }

  @Override
  public double share(WindowsInstance instance) {
    return 0.5;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(STRETCH, PATIENCE);
  }

  @Override
  public void solve(WindowsInstance instance, Context context) {
    Incumbent.start(instance, context)
        .ifPresent(incumbent -> search(incumbent, instance.jobCount(), context));
  }

  private static void search(Incumbent incumbent, int jobCount, Context context) {
    SplittableRandom random = new SplittableRandom(context.seed());
    TabuSearch search = new TabuSearch();
    boolean going = true;
    for (List<Part> open = incumbent.openParts();
        going && !open.isEmpty();
        open = incumbent.openParts()) {
      double[] gaps = open.stream().mapToDouble(part -> part.cost() - part.bound()).toArray();
      for (int round = 0; going && round <= jobCount / JOBS_PER_STRETCH; round++) {
        going = context.nextIteration();
        if (going) {
          improve(open.get(roulette(gaps, random)), search, random, context);
        }
      }
      incumbent.exchange(context);
    }
  }

  private static void improve(
      Part part, TabuSearch search, SplittableRandom random, Context context) {
    Jobs jobs = part.jobs;
    int[] before = part.order();
    TautString timing = new TautString(jobs);
    timing.time(before);
    int[] carried = before.clone();
    if (new FarMoves(jobs, carried, timing).descend(FAR_TRIES, random, context::proceed)) {
      part.consider(carried);
      return;
    }
    int centre =
        roulette(waste(jobs, before, timing, part.relaxed(context::proceed).prices()), random);
    int most = (int) context.parameters().get(STRETCH);
    int length = Math.min(jobs.count, random.nextInt(most / 3, most) + 1);
    int from =
        Math.max(
            0, Math.min(jobs.count - length, centre - length / 4 - random.nextInt(length / 2 + 1)));
    Stretch stretch = new Stretch(jobs, timing, before.clone(), from, from + length, random);
    stretch.shake(random.nextBoolean() ? 0 : random.nextInt(2 * length));
    search.forgetBest();
    search.run(stretch, context, (long) context.parameters().get(PATIENCE));
    if (!Arrays.equals(stretch.best(), 0, length, before, from, from + length)) {
      // Another worker may have improved the order elsewhere in the meantime.
      int[] latest = part.order();
      int[] after =
          (Arrays.equals(latest, from, from + length, before, from, from + length)
                  ? latest
                  : before)
              .clone();
      System.arraycopy(stretch.best(), 0, after, from, length);
      part.consider(after);
    }
  }

  /** Returns, by position, what the job pays at the prices above the least that it could. */
  private static double[] waste(Jobs jobs, int[] order, TautString timing, TimePrices prices) {
    double[] waste = new double[order.length];
    for (int at = 0; at < order.length; at++) {
      int job = order[at];
      double end = timing.start[at] + timing.duration[at];
      double next = at + 1 < order.length ? timing.start[at + 1] : end;
      double time =
          prices.worthUntil(prices.stretchAt(next), next)
              - prices.worthUntil(prices.stretchAt(timing.start[at]), timing.start[at]);
      waste[at] =
          Math.max(
              0,
              jobs.cost(job, timing.duration[at])
                  + time
                  - prices.payment(job, jobs.release[job], jobs.due[job]));
    }
    return waste;
  }

  /** Draws an index with a chance in proportion to its weight, or one time in ten, evenly. */
  private static int roulette(double[] weights, SplittableRandom random) {
    if (random.nextInt(10) > 0) {
      double left = Arrays.stream(weights).sum() * random.nextDouble();
      for (int index = 0; index < weights.length; index++) {
        left -= weights[index];
        if (left < 0) {
          return index;
        }
      }
    }
    return random.nextInt(weights.length);
  }
}
