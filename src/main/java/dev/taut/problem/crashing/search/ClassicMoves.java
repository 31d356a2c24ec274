package dev.taut.problem.crashing.search;

import dev.taut.problem.crashing.plan.CostLattice;
import dev.taut.problem.crashing.plan.ListSchedule;
import dev.taut.problem.crashing.plan.MachineOrders;
import dev.taut.problem.crashing.plan.OrderTiming;
import dev.taut.problem.crashing.plan.Rewrite;
import dev.taut.scheduling.Neighbourhood;
import dev.taut.scheduling.TabuList;
import dev.taut.scheduling.TabuSearch;
import dev.taut.solver.Context;
import java.util.SplittableRandom;

/** The paper's neighbourhood: insertions of critical jobs and, in its second phase, swaps too. */
final class ClassicMoves implements Neighbourhood {
  private static final int FIELD_BITS = 21;
  private static final int FIELD = (1 << FIELD_BITS) - 1;

  /** In a move's lane field: the third field is the job to swap with, not a place. */
  private static final int SWAP = FIELD;

  private final OrderTiming timing;
  private final MachineOrders lanes;
  private final Lemmas lemmas;
  private final Rewrite change;
  private final Context context;
  private final SplittableRandom random;
  private final boolean swaps;
  private final int tenure;
  private final int plateau;
  private int unchanged;
  private ListSchedule best;

  ClassicMoves(OrderTiming timing, boolean swaps, int tenure, int plateau, Context context) {
    this.timing = timing;
    this.swaps = swaps;
    this.tenure = tenure;
    this.plateau = plateau;
    this.context = context;
    lanes = timing.lanes();
    lemmas = new Lemmas(timing);
    change = new Rewrite(timing.project().jobs());
    random = new SplittableRandom(context.seed());
    best = timing.plan();
  }

  ListSchedule best() {
    return best;
  }

  @Override
  public double cost() {
    return timing.cost();
  }

  @Override
  public void scan(TabuSearch search) {
    lemmas.refresh();
    int jobs = timing.project().jobs();
    // The first of equal moves wins, so a random first job breaks ties at random.
    int first = random.nextInt(jobs);
    for (int count = 0; count < jobs && context.proceed(); count++) {
      int job = (first + count) % jobs;
      if (!lemmas.isSlack(job) && timing.project().longest()[job] > 0) {
        lemmas.focus(job);
        scanInsertions(search, job);
        if (swaps) {
          scanSwaps(search, job);
          if (search.threshold(false) < cost() * (1 - CostLattice.NOISE)) {
            return;
          }
        }
      }
    }
  }

  @Override
  public void apply(long move, TabuList tabu) {
    int job = job(move);
    int partner = lane(move) == SWAP ? target(move) : job;
    int lane = lane(move) == SWAP ? lanes.lane(partner) : lane(move);
    boolean within = lane == lanes.lane(job);
    long undo = within ? behind(job, lanes.place(job)) : on(job, lanes.lane(job));
    long undoPartner =
        partner == job ? undo : within ? behind(partner, lanes.place(partner)) : on(partner, lane);
    double before = cost();
    timing.apply(write(move), Double.MAX_VALUE);
    unchanged = level(before) == level(cost()) ? unchanged + 1 : 0;
    if (unchanged > plateau) {
      tabu.forbid(level(cost()), tenure);
    } else {
      tabu.forbid(undo, tenure);
      tabu.forbid(undoPartner, tenure);
    }
  }

  @Override
  public void improved() {
    best = timing.plan();
    best.offer(context);
  }

  private void scanInsertions(TabuSearch search, int job) {
    int own = lanes.lane(job);
    boolean leaves = !lemmas.freesNothing();
    for (int lane = 0; lane < lanes.aside() && context.proceed(); lane++) {
      int places = lane == own ? lanes.size(lane) : leaves ? lanes.size(lane) + 1 : 0;
      for (int place = 0; place < places; place++) {
        int gap = lane == own && place > lanes.place(job) ? place + 1 : place;
        if (gap > 0 && lemmas.mustPrecede(lanes.job(lane, gap - 1))) {
          break;
        }
        boolean useless = lane == own && (place == lanes.place(job) || lemmas.isIdleShift(place));
        if (!useless && (gap == lanes.size(lane) || !lemmas.mustFollow(lanes.job(lane, gap)))) {
          weigh(
              search,
              move(job, lane, place),
              search.isTabu(lane == own ? behind(job, gap) : on(job, lane)));
        }
      }
    }
    if (own != lanes.aside() && timing.project().shortest()[job] == 0) {
      weigh(search, move(job, lanes.aside(), 0), search.isTabu(on(job, lanes.aside())));
    }
  }

  private void scanSwaps(TabuSearch search, int job) {
    int own = lanes.lane(job);
    for (int other = 0;
        other < timing.project().jobs() && own != lanes.aside() && context.proceed();
        other++) {
      int lane = lanes.lane(other);
      if (other != job
          && lane != lanes.aside()
          && !lemmas.mustFollow(other)
          && !lemmas.mustPrecede(other)) {
        weigh(
            search,
            move(job, SWAP, other),
            lane == own
                ? search.isTabu(behind(job, lanes.place(other)))
                    || search.isTabu(behind(other, lanes.place(job)))
                : search.isTabu(on(job, lane)) || search.isTabu(on(other, own)));
      }
    }
  }

  private void weigh(TabuSearch search, long move, boolean tabu) {
    double cost = timing.evaluate(write(move), search.threshold(tabu));
    // Costs are sums of floating-point gains, so a tabu move must beat the best by more than noise.
    boolean forbidden = tabu || search.isTabu(level(cost));
    search.consider(move, forbidden ? cost + CostLattice.NOISE * Math.abs(cost) : cost, forbidden);
  }

  private Rewrite write(long move) {
    if (lane(move) == SWAP) {
      change.swap(lanes, job(move), target(move));
    } else {
      change.insert(lanes, job(move), lane(move), target(move));
    }
    return change;
  }

  /** The tabu entry for the job running right behind whichever is before this place of its lane. */
  private long behind(int job, int place) {
    return TabuList.pair(job, place == 0 ? job : lanes.job(lanes.lane(job), place - 1));
  }

  /** The tabu entry for the job running on this machine. */
  private static long on(int job, int lane) {
    return TabuList.pair(job, -1 - lane);
  }

  /** The tabu entry for a cost, to seven digits. */
  private static long level(double cost) {
    return TabuList.pair(-1, Float.floatToIntBits((float) cost));
  }

  private static long move(int job, int lane, int target) {
    return ((long) job << FIELD_BITS | lane) << FIELD_BITS | target;
  }

  private static int job(long move) {
    return (int) (move >> (2 * FIELD_BITS));
  }

  private static int lane(long move) {
    return (int) (move >> FIELD_BITS) & FIELD;
  }

  private static int target(long move) {
    return (int) move & FIELD;
  }
}
