package dev.taut.problem.windows.feasibility;

import dev.taut.problem.windows.WindowsInstance.Job;
import dev.taut.problem.windows.timing.Jobs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Decides whether jobs fit. A search of them all would meet a local clash again under every
 * arrangement of the others, so it is paused now and then to search the trouble spot alone.
 *
 * @param order an order that fits, if one was found
 * @param clash jobs that cannot fit, if that was proved
 */
public record Feasibility(Optional<int[]> order, Optional<Clash> clash) {
  private static final int FIRST_BUDGET = 64;
  private static final int MOST_TO_PARE = 200;

  /** Returns neither an order nor a clash only if told to stop. */
  public static Feasibility of(Jobs jobs, FitBranching branching, BooleanSupplier proceed) {
    FitSearch search = new FitSearch(jobs, branching);
    for (long budget = FIRST_BUDGET; ; budget *= 2) {
      FitSearch.Verdict verdict = search.run(limited(budget, proceed));
      if (verdict == FitSearch.Verdict.FITS) {
        return new Feasibility(Optional.of(search.order()), Optional.empty());
      }
      Optional<List<Job>> clash = clashAround(jobs, search.troubled(), budget, proceed);
      if (clash.isPresent() || verdict == FitSearch.Verdict.IMPOSSIBLE) {
        return new Feasibility(
            Optional.empty(), Optional.of(new Clash(pared(clash.orElse(jobs.source), proceed))));
      }
      if (!proceed.getAsBoolean()) {
        return new Feasibility(Optional.empty(), Optional.empty());
      }
    }
  }

  /** Returns a test that holds so many times at most. */
  public static BooleanSupplier limited(long times, BooleanSupplier proceed) {
    long[] left = {times};
    return () -> left[0]-- > 0 && proceed.getAsBoolean();
  }

  /** Tries ever more of the jobs whose windows reach least beyond this job's. */
  private static Optional<List<Job>> clashAround(
      Jobs jobs, int centre, long budget, BooleanSupplier proceed) {
    int[] nearest =
        jobs.sortedBy(
            job ->
                Math.max(0, jobs.release[centre] - jobs.release[job])
                    + Math.max(0, jobs.due[job] - jobs.due[centre]));
    for (int size = 2; size < jobs.count && proceed.getAsBoolean(); size += size / 2) {
      List<Job> spot = Arrays.stream(nearest, 0, size).mapToObj(jobs.source::get).toList();
      if (isImpossible(spot, limited(budget / 2, proceed))) {
        return Optional.of(spot);
      }
    }
    return Optional.empty();
  }

  /** Leaves out the jobs that a short search shows to play no part. */
  private static List<Job> pared(List<Job> clash, BooleanSupplier proceed) {
    List<Job> needed = clash;
    for (int at = clash.size() - 1;
        at >= 0 && needed.size() > 1 && clash.size() <= MOST_TO_PARE && proceed.getAsBoolean();
        at--) {
      List<Job> fewer = new ArrayList<>(needed);
      fewer.remove(at);
      if (isImpossible(fewer, limited(FIRST_BUDGET, proceed))) {
        needed = fewer;
      }
    }
    return needed;
  }

  private static boolean isImpossible(List<Job> jobs, BooleanSupplier proceed) {
    return new FitSearch(Jobs.of(jobs, 1), FitBranching.BEFORE_OR_AFTER).run(proceed)
        == FitSearch.Verdict.IMPOSSIBLE;
  }
}
