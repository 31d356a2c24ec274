package dev.taut.problem.preemptive.dispatch;

import dev.taut.api.Cut;
import dev.taut.api.Schedule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The paper's algorithms. All go from one release date to the next by the modified McNaughton rule
 * and cut backward (A1); they differ in what they spend at each date.
 */
public final class Stages {
  private final Workload workload;
  private final Dispatcher dispatcher;
  private final BackwardCut backwardCut;
  private final int[] earliestFirst;
  private final List<Cut> cuts = new ArrayList<>();
  private int released;

  private Stages(Workload workload) {
    this.workload = workload;
    dispatcher = new Dispatcher(workload);
    backwardCut = new BackwardCut(workload, dispatcher);
    earliestFirst = workload.earliestFirst();
  }

  /**
   * A2 for budgets that keep, which are all spent at the last release, and A3 for those that
   * expire, which cut no further back than the next release. With one release date both are A1.
   *
   * @param proceed asked before each cut; once it says no, the rest runs uncut
   */
  public static Schedule offline(Workload workload, BooleanSupplier proceed) {
    Stages run = new Stages(workload);
    for (int stage = 0; stage < workload.stages(); stage++) {
      run.enter(stage);
      if (workload.purse(stage) > 0 && proceed.getAsBoolean()) {
        run.spend(workload.purse(stage), workload.time(Math.min(stage + 1, workload.stages() - 1)));
      }
    }
    return run.finish();
  }

  /**
   * A4: at each release date, acts as if it were the last. It learns of a budget at the budget's
   * time, in every mode.
   *
   * @param proceed asked before each cut; once it says no, the rest runs uncut
   */
  public static Schedule online(Workload workload, BooleanSupplier proceed) {
    Stages run = new Stages(workload);
    double purse = 0;
    for (int stage = 0; stage < workload.stages(); stage++) {
      run.enter(stage);
      purse = workload.arriving(stage) + (workload.budgetsExpire() ? 0 : Math.max(0, purse));
      if (proceed.getAsBoolean()) {
        purse -= run.spend(purse, workload.time(stage));
      }
    }
    return run.finish();
  }

  /** Whether the instance is one of the paper's: any job can be cut to nothing, all at one cost. */
  public static boolean isPlain(Workload workload) {
    double cost = workload.unitCost(0);
    return cost > 0
        && IntStream.range(0, workload.jobs())
            .allMatch(job -> workload.minDuration(job) == 0 && workload.unitCost(job) == cost);
  }

  private void enter(int stage) {
    dispatcher.advanceTo(workload.time(stage));
    for (;
        released < earliestFirst.length && workload.stage(earliestFirst[released]) == stage;
        released++) {
      int job = earliestFirst[released];
      dispatcher.release(job, workload.duration(job));
      backwardCut.release(job);
    }
  }

  private double spend(double purse, double earliestEnd) {
    return backwardCut.spend(
        purse,
        earliestEnd,
        (job, amount) -> cuts.add(new Cut(workload.id(job), dispatcher.now(), amount)));
  }

  private Schedule finish() {
    return Repair.of(workload, new Schedule(dispatcher.finish(), cuts));
  }
}
