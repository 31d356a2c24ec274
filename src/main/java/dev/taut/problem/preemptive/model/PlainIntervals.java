package dev.taut.problem.preemptive.model;

import static dev.taut.engine.milp.Sums.sum;

import dev.taut.api.Cut;
import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.Decimals;
import dev.taut.check.Solution;
import dev.taut.check.Tolerance;
import dev.taut.engine.milp.Decoding;
import dev.taut.engine.milp.Family;
import dev.taut.engine.milp.LinearModel;
import dev.taut.engine.milp.OwnTimes;
import dev.taut.engine.milp.Values;
import dev.taut.engine.milp.Variable;
import dev.taut.model.Term;
import dev.taut.problem.preemptive.PreemptiveInstance;
import dev.taut.problem.preemptive.dispatch.Repair;
import dev.taut.problem.preemptive.dispatch.Workload;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The paper's linear program: every job may work in, and be cut at, each interval from its release.
 */
final class PlainIntervals implements Decoding {
  private final Workload workload;
  private final int last;
  private final LinearModel model = new LinearModel();
  private final Variable makespan;
  private final Family cut = model.family("cut_j", "the work that is taken off job j");
  private final Family work = model.family("work_j_k", "how long job j runs in interval k");
  private final Family cutAt =
      model.family("cutAt_j_k", "the part of its cut that is made as interval k begins");

  PlainIntervals(Workload workload) {
    this.workload = workload;
    last = workload.stages();
    IntervalEncoding.describe(model, workload);
    model.explain("cuts_j", "The parts of the cut of job j add up.");
    makespan = model.single("makespan", "when the last job ends").from(workload.lastRelease());
    model.minimise(makespan);
    IntStream.rangeClosed(1, workload.jobs()).forEach(this::addJob);
    IntStream.rangeClosed(1, last).forEach(this::addInterval);
  }

  @Override
  public LinearModel model() {
    return model;
  }

  /** Lays each interval's work along the machines, and wraps round at its end. */
  @Override
  public Solution decode(Values values) {
    List<Run> pieces = new ArrayList<>();
    List<Cut> cuts = new ArrayList<>();
    for (int k = 1; k <= last; k++) {
      double opens = workload.time(k - 1);
      double closes = k < last ? workload.time(k) : OwnTimes.tidy(values.of(makespan));
      double clock = opens;
      int machine = 1;
      for (int job = 0; job < workload.jobs(); job++) {
        double left = Math.min(closes - opens, OwnTimes.tidy(values.of(work.orZero(job + 1, k))));
        while (left > Tolerance.time(closes, workload.duration(job))
            && machine <= workload.machines()) {
          double end = Math.min(closes, Decimals.sum(clock, left));
          pieces.add(Run.of(workload.id(job), machine, clock, end));
          left = Decimals.difference(left, Decimals.difference(end, clock));
          machine += end == closes ? 1 : 0;
          clock = end == closes ? opens : end;
        }
        double amount = OwnTimes.tidy(values.of(cutAt.orZero(job + 1, k)));
        if (amount > 0) {
          cuts.add(new Cut(workload.id(job), opens, amount));
        }
      }
    }
    pieces.sort(Comparator.comparingDouble(Run::start));
    return Solution.of(Repair.exactly(workload, new Schedule(pieces, cuts)));
  }

  private void addJob(int j) {
    int first = workload.stage(j - 1) + 1;
    cut.add(j).continuous(0, workload.room(j - 1));
    for (int k = first; k <= last; k++) {
      work.add(j, k)
          .continuous(
              0, k < last ? workload.time(k) - workload.time(k - 1) : Double.POSITIVE_INFINITY);
    }
    IntStream.rangeClosed(first, last).forEach(k -> cutAt.add(j, k).from(0));
    model.require(
        "job",
        j,
        cut.at(j).plus(sum(first, last, k -> work.at(j, k))).equalTo(workload.duration(j - 1)));
    model.require("cuts", j, cut.at(j).equalTo(sum(first, last, k -> cutAt.at(j, k))));
    model.require("ends", j, makespan.atLeast(work.at(j, last).plus(workload.lastRelease())));
  }

  private void addInterval(int k) {
    Term length = (k < last ? Term.of(workload.time(k)) : makespan).minus(workload.time(k - 1));
    model.require(
        "interval",
        k,
        sum(1, workload.jobs(), j -> work.orZero(j, k)).atMost(length.times(workload.machines())));
    int from = workload.budgetsExpire() ? k : 1;
    if (k == last || workload.instance().mode() != PreemptiveInstance.Mode.POOLED) {
      model.require(
          "budget",
          k,
          sum(
                  from,
                  k,
                  date ->
                      sum(
                          1,
                          workload.jobs(),
                          j -> cutAt.orZero(j, date).times(workload.unitCost(j - 1))))
              .atMost(IntStream.range(from - 1, k).mapToDouble(workload::arriving).sum()));
    }
  }
}
