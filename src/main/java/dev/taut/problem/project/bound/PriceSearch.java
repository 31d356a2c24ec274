package dev.taut.problem.project.bound;

import dev.taut.check.CertificateData;
import dev.taut.problem.project.check.Events;
import dev.taut.problem.project.check.Network;
import dev.taut.problem.project.check.Placement;
import dev.taut.problem.project.check.PriceBound;
import dev.taut.problem.project.check.SlotWindows;
import dev.taut.solver.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds prices for a {@link PriceBound} on ever finer grids, and certifies them as they improve.
 */
final class PriceSearch {
  // In slots that an evaluation visits. Counts, not the clock, keep runs repeatable.
  private static final double FIRST_WORK = 2e5;
  private static final double FINEST_WORK = 5e7;
  private static final double EFFORT_PER_GRID = 3e9;
  private static final double EFFORT_PER_CERTIFICATE = 1e8;

  private static final int MOST_STEPS = 3_000;
  private static final int REFINEMENT = 3;
  private static final int GUIDE_STEPS = 600;
  private static final int MOST_RESTARTS = 8;
  private static final double LEAST_GAIN = 3e-4;

  private final Events events;
  private final Network network;
  private final List<DualRow> rows;
  private final Context context;
  private final int[] kept;

  /** No better schedule ends later, or else this is the network's horizon. */
  private final long fullHorizon;

  /** Where the jobs are likely to end. Later slots are free, and only the certificate has them. */
  private final long shortHorizon;

  PriceSearch(Events events, List<DualRow> rows, Context context) {
    this.events = events;
    this.rows = rows;
    this.context = context;
    network = events.network;
    long soonest = events.earliest[events.makespan];
    fullHorizon = lastBetter(soonest);
    shortHorizon =
        context
            .bestSolution()
            .map(best -> Placement.of(network, best).makespan())
            .map(known -> Math.max(soonest, Math.min(fullHorizon, known + known / 3)))
            .orElse(fullHorizon);
    kept = tightestForest();
  }

  void run() {
    if (events.from(0).isInfeasible() || fullHorizon > network.horizon.ticks()) {
      return;
    }
    long finest =
        Math.max(
            grid(shortHorizon, FINEST_WORK), grid(fullHorizon, (double) SlotWindows.MOST_CELLS));
    long grid = finest;
    while (grid < grid(shortHorizon, FIRST_WORK) && grid * REFINEMENT <= shortHorizon / 50) {
      grid *= REFINEMENT;
    }
    VolumeAscent ascent = null;
    for (; grid >= finest && grid <= shortHorizon + 1 && context.proceed(); grid /= REFINEMENT) {
      PriceVector vector = new PriceVector(new SlotWindows(events, shortHorizon, grid), kept, rows);
      ascent =
          new VolumeAscent(
              vector,
              ascent == null ? new double[vector.size] : vector.from(ascent.vector, ascent.prices));
      climb(ascent);
    }
    if (ascent != null && network.minimisesCost) {
      restartWhileItPays(ascent);
    }
  }

  /** The steps shrink too soon, so an ascent that has settled gains from a fresh start. */
  private void restartWhileItPays(VolumeAscent first) {
    VolumeAscent ascent = first;
    double before = 0;
    for (int starts = 0; starts < MOST_RESTARTS && ascent.isSettled(); starts++) {
      if (!(ascent.value > before + LEAST_GAIN * ascent.value) || !context.proceed()) {
        return;
      }
      before = ascent.value;
      ascent = new VolumeAscent(ascent.vector, ascent.prices);
      climb(ascent);
    }
  }

  /** Returns each event's tick in the relaxation, on a coarse grid, or nothing if there is none. */
  Optional<double[]> relaxedTimes() {
    if (events.from(0).isInfeasible() || fullHorizon > network.horizon.ticks()) {
      return Optional.empty();
    }
    long grid = Math.min(shortHorizon + 1, grid(shortHorizon, FIRST_WORK));
    PriceVector vector = new PriceVector(new SlotWindows(events, shortHorizon, grid), kept, rows);
    VolumeAscent ascent = new VolumeAscent(vector, new double[vector.size]);
    for (int steps = 0; steps < GUIDE_STEPS && !ascent.isSettled() && context.proceed(); steps++) {
      ascent.advance(Math.min(units(context.bestObjective()), vector.bound.dearest() + 1));
    }
    return Optional.of(Arrays.stream(ascent.meanSlot).map(slot -> slot * (double) grid).toArray());
  }

  private void climb(VolumeAscent ascent) {
    double work = PriceBound.work(ascent.vector.bound.windows, rows.size());
    double uncertified = 0;
    boolean last = false;
    for (int steps = 1; !last; steps++) {
      double target = Math.min(units(context.bestObjective()), ascent.vector.bound.dearest() + 1);
      last =
          ascent.isSettled()
              || ascent.value > target - 1
              || steps == MOST_STEPS
              || steps * work > EFFORT_PER_GRID;
      if (!context.proceed()) {
        return;
      }
      uncertified += work;
      if (last || uncertified > EFFORT_PER_CERTIFICATE + 8 * work) {
        uncertified = 0;
        certify(ascent);
      }
      if (!last) {
        ascent.advance(target);
      }
    }
  }

  private void certify(VolumeAscent ascent) {
    if (Math.ceil(ascent.value)
        > units(context.certificate().map(CertificateData::bound).orElse(0.0)) + 0.5) {
      PriceVector full =
          new PriceVector(
              new SlotWindows(events, fullHorizon, ascent.vector.bound.windows.grid), kept, rows);
      context.certify(PriceBound.KIND, full.evidence(full.from(ascent.vector, ascent.prices)));
    }
  }

  private double units(double objective) {
    return objective / network.objective(1);
  }

  /** Returns about the finest grid on which an evaluation up to the horizon takes so much work. */
  private long grid(long horizon, double work) {
    long[] latest = events.latest(horizon);
    double ticks = (double) horizon;
    for (int job = 0; job < network.count; job++) {
      ticks +=
          (double) (latest[Events.end(job)] - events.earliest[Events.start(job)])
              * network.longest[job].length;
    }
    return 1 + (long) (ticks * (rows.size() + 4) / work);
  }

  /** Returns the longest makespan that the paths alone do not show to be too dear. */
  private long lastBetter(long soonest) {
    long low = soonest;
    long high = network.horizon.ticks();
    while (low < high) {
      long middle = (low + high + 1) / 2;
      if (events.from(middle).bound() < context.bestObjective()) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /**
   * Takes the lags with the least slack first, since a lag that is kept beats one that is priced.
   */
  private int[] tightestForest() {
    long[] latest = events.latest(shortHorizon);
    int[] group = IntStream.rangeClosed(0, network.count).toArray();
    List<Integer> bySlack =
        new ArrayList<>(IntStream.range(0, events.lags.size()).boxed().toList());
    bySlack.sort(
        Comparator.comparingLong(
            at ->
                latest[events.lags.get(at).to()]
                    - events.earliest[events.lags.get(at).from()]
                    - events.lags.get(at).least()));
    IntStream.Builder forest = IntStream.builder();
    for (int at : bySlack) {
      int one = leader(group, events.lags.get(at).from() / 2);
      int other = leader(group, events.lags.get(at).to() / 2);
      if (one != other) {
        group[one] = other;
        forest.add(at);
      }
    }
    return forest.build().toArray();
  }

  private static int leader(int[] group, int member) {
    int at = member;
    while (group[at] != at) {
      group[at] = group[group[at]];
      at = group[at];
    }
    return at;
  }
}
