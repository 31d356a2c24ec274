package dev.taut.problem.preemptive.dispatch;

import java.util.BitSet;
import java.util.function.ObjDoubleConsumer;

/**
 * The paper's step "shorten the makespan backward" (A1), for the work that is left at one release
 * date: finds the earliest end that a purse can pay for, and makes the cuts.
 *
 * <p>To end within a span, every longer job must come down to it, and the total to the span times
 * the machines. The cheapest jobs give up whatever the second condition still asks for. Trying an
 * end looks only at the running jobs and those it would cut, however many are waiting.
 */
final class BackwardCut {
  private static final int MOST_HALVINGS = 128;
  private static final double ROUNDING = 1e-13;
  private static final double ROUND_NUMBERS = 1024;

  private final Workload workload;
  private final Dispatcher dispatcher;
  private final int[] cheapestFirst;
  private final int[] rank;
  private final double[] allowance;
  private final BitSet cuttable = new BitSet(); // by rank; a spent job leaves when it is next met
  private int firstCuttable;

  // The cuts for the end that was tried last.
  private final int[] trialJobs;
  private final double[] trialCut;
  private int trialSize;
  private double trialCost;
  private double surplus;

  BackwardCut(Workload workload, Dispatcher dispatcher) {
    this.workload = workload;
    this.dispatcher = dispatcher;
    int jobs = workload.jobs();
    cheapestFirst = Workload.sorted(workload.latestFirst(), workload::unitCost);
    rank = new int[jobs];
    for (int place = 0; place < jobs; place++) {
      rank[cheapestFirst[place]] = place;
    }
    allowance = new double[jobs];
    trialJobs = new int[jobs];
    trialCut = new double[jobs];
  }

  /** Lets a job that has just been released be cut. */
  void release(int job) {
    allowance[job] = workload.room(job);
    cuttable.set(rank[job]);
    firstCuttable = Math.min(firstCuttable, rank[job]);
  }

  /**
   * Brings the end as near to {@code earliest} as the purse allows.
   *
   * @param cuts told of each job that is cut, and by how much
   * @return what was spent
   */
  double spend(double purse, double earliest, ObjDoubleConsumer<Integer> cuts) {
    Staircase staircase = dispatcher.staircase();
    if (staircase.top() <= earliest) {
      return 0;
    }
    double work = staircase.work();
    double end = earliestEnd(purse, work, earliest, staircase.top());
    if (end >= staircase.top() || !affords(end, work, purse)) {
      return 0;
    }
    for (int place = 0; place < trialSize; place++) {
      int job = trialJobs[place];
      if (trialCut[job] > ROUNDING * end) {
        dispatcher.shorten(job, trialCut[job]);
        allowance[job] -= trialCut[job];
        cuts.accept(job, trialCut[job]);
      }
    }
    staircase.truncate(end);
    return trialCost;
  }

  private double earliestEnd(double purse, double work, double earliest, double latest) {
    if (affords(earliest, work, purse)) {
      return earliest;
    }
    double low = earliest;
    double high = latest;
    for (int halving = 0; halving < MOST_HALVINGS && Math.nextUp(low) < high; halving++) {
      double middle = low + (high - low) / 2;
      if (affords(middle, work, purse)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    // Rounding lets the halving end a hair below a round answer, at 3.9999999999999996 for 4.
    double round = Math.ceil(high * ROUND_NUMBERS) / ROUND_NUMBERS;
    return round - high <= ROUNDING * high ? round : high;
  }

  private boolean affords(double end, double work, double purse) {
    while (trialSize > 0) {
      trialCut[trialJobs[--trialSize]] = 0;
    }
    trialCost = 0;
    double span = end - dispatcher.now();
    surplus = work - workload.machines() * span;
    if (!dispatcher.allLongerThan(span, job -> trimTo(span, job) && trialCost <= purse)) {
      return false;
    }
    firstCuttable = Math.max(0, cuttable.nextSetBit(firstCuttable));
    for (int place = cuttable.nextSetBit(firstCuttable);
        place >= 0 && surplus > 0 && trialCost <= purse;
        place = cuttable.nextSetBit(place + 1)) {
      int job = cheapestFirst[place];
      double room = Math.min(allowance[job], dispatcher.workLeft(job));
      if (room <= 0) {
        cuttable.clear(place);
      }
      tryCut(job, Math.min(surplus, room - trialCut[job]));
    }
    return trialCost <= purse && surplus <= ROUNDING * end * workload.machines();
  }

  private boolean trimTo(double span, int job) {
    double excess = dispatcher.workLeft(job) - span;
    tryCut(job, Math.min(excess, allowance[job]));
    return excess <= allowance[job] + ROUNDING * (dispatcher.now() + excess);
  }

  private void tryCut(int job, double amount) {
    if (amount > 0) {
      if (trialCut[job] == 0) {
        trialJobs[trialSize++] = job;
      }
      trialCut[job] += amount;
      trialCost += amount * workload.unitCost(job);
      surplus -= amount;
    }
  }
}
