package dev.taut.problem.unrelated.assignment;

import dev.taut.check.Gap;
import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.solver.Context;
import java.util.Optional;
import java.util.function.Consumer;

/** What one worker of any solver has at hand: the costs, a watch, and the best schedule so far. */
public final class Workbench {
  /** Far inside the tolerance of "optimal", and far outside rounding. */
  private static final double CLOSE = 1e-9;

  private final UnrelatedInstance instance;
  private final Context context;
  private final PlaceCosts costs;
  private final Watch watch;

  /** Kept because the race may ignore a solver's schedules, as it does the bound's. */
  private double ownBest = Double.POSITIVE_INFINITY;

  private Workbench(UnrelatedInstance instance, Context context) {
    this.instance = instance;
    this.context = context;
    costs = context.shared(PlaceCosts.class, () -> new PlaceCosts(instance));
    watch = new Watch(() -> !context.proceed());
  }

  /** Does some work until it ends or the context stops it. */
  public static void use(UnrelatedInstance instance, Context context, Consumer<Workbench> work) {
    try {
      work.accept(new Workbench(instance, context));
    } catch (Watch.Stopped stopped) {
      // Whatever was found has been offered already.
    }
  }

  public Context context() {
    return context;
  }

  public PlaceCosts costs() {
    return costs;
  }

  public Watch watch() {
    return watch;
  }

  /** The best objective known, or infinity. */
  public double objective() {
    return Math.min(ownBest, context.bestObjective());
  }

  /** The bound from which a part of the search holds nothing better than the best known. */
  public double cutoff() {
    return objective() * (1 - CLOSE);
  }

  /** Offers a job sequence per machine, if it is the best so far. */
  public void offer(int[][] sequences) {
    double objective = costs.total(sequences);
    if (objective < objective()) {
      ownBest = objective;
      if (context.offer(Sequences.schedule(instance, costs, sequences))
          && !Gap.TOLERANT.isClosed(context.bestObjective(), objective)) {
        context.warn(
            "some times are too large for doubles to hold the short ones beside them, so the gap may stay open;"
                + " raise minResource, or bring the longest durations nearer to the rest");
      }
    }
  }

  /** Claims a bound that a search has proved; one that has reached the cutoff is the optimum. */
  public void claim(double bound) {
    double checked = context.bestObjective();
    context.claimBound(bound >= checked * (1 - 2 * CLOSE) ? checked : Math.min(bound, ownBest));
  }

  /** The counts of the race's best schedule, if it has one. */
  public Optional<int[]> bestCounts() {
    return context
        .bestSchedule()
        .map(best -> GreedySequences.counts(Sequences.sequences(instance, costs, best)));
  }
}
