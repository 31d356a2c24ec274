package dev.taut.problem.crashing.plan;

import dev.taut.problem.crashing.check.Activities;
import dev.taut.scheduling.TimeNetwork;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;

/**
 * An order on each machine with the best durations for it, kept optimal as the order changes.
 *
 * <p>Each job has an arc from the end of the job before it on its machine. A job with no machine
 * has that arc from its own end, which holds its length at 0. A change adds the new arcs and makes
 * the old ones too short to matter. From there the flow's value only rises, and is a lower bound
 * all the way, so a bad change is dropped after a few pivots.
 */
public final class OrderTiming extends CrashingFlow {
  private static final int NOBODY = -1;

  private final MachineOrders lanes;
  private final int[] waitsFor;
  private final int[] spareInUse;
  private final int[] changed;
  private final int[] willWaitFor;
  private int changes;
  private double cost;

  private OrderTiming(Activities project, MachineOrders lanes) {
    super(project, project.prices());
    this.lanes = lanes;
    waitsFor = new int[project.jobs()];
    spareInUse = new int[project.jobs()];
    changed = new int[project.jobs()];
    willWaitFor = new int[project.jobs()];
  }

  /** Finds the best durations for the plan's order, unless told to stop. */
  public static Optional<OrderTiming> of(ListSchedule plan, BooleanSupplier proceed) {
    return of(plan.project(), plan.order(), plan::machine, proceed);
  }

  /** The same for jobs that run on the given machines in an order that keeps the links. */
  public static Optional<OrderTiming> of(
      Activities project, int[] order, IntUnaryOperator machineOf, BooleanSupplier proceed) {
    MachineOrders lanes = new MachineOrders(project.machines(), order, machineOf);
    OrderTiming timing = new OrderTiming(project, lanes);
    for (int job : order) {
      int lane = lanes.lane(job);
      int previous = lanes.place(job) == 0 ? NOBODY : lanes.job(lane, lanes.place(job) - 1);
      timing.waitsFor[job] = timing.waitOf(job, lane, previous);
      timing.addWait(job, timing.waitsFor[job], 0);
    }
    if (!timing.solve(order, proceed)) {
      return Optional.empty();
    }
    timing.settle();
    return Optional.of(timing);
  }

  /** Returns the plan with the best durations for its order. */
  public static ListSchedule polish(ListSchedule plan) {
    return of(plan, () -> true).orElseThrow().plan();
  }

  public Activities project() {
    return project;
  }

  public MachineOrders lanes() {
    return lanes;
  }

  /** Returns the resource used, plus a steep price for any time past the deadline. */
  public double cost() {
    return cost;
  }

  /** Returns the cost after the change, or infinity if that is above the limit. Nothing changes. */
  public double evaluate(Rewrite rewrite, double limit) {
    double after = attempt(rewrite, limit);
    undo();
    return after;
  }

  /** Makes the change unless it would cost more than the limit, and returns whether it did. */
  public boolean apply(Rewrite rewrite, double limit) {
    if (attempt(rewrite, limit) == Double.POSITIVE_INFINITY) {
      undo();
      return false;
    }
    for (int at = 0; at < changes; at++) {
      int job = changed[at];
      if (waitsFor[job] != NOBODY) {
        network.remove(spareArc(job, spareInUse[job]));
      }
      waitsFor[job] = willWaitFor[at];
      spareInUse[job] ^= 1;
    }
    for (int part = 0; part < rewrite.count(); part++) {
      lanes.replace(rewrite.lane(part), rewrite.sequence(part), rewrite.size(part));
    }
    settle();
    return true;
  }

  private double attempt(Rewrite rewrite, double limit) {
    changes = 0;
    for (int part = 0; part < rewrite.count(); part++) {
      int[] sequence = rewrite.sequence(part);
      for (int place = 0; place < rewrite.size(part); place++) {
        int job = sequence[place];
        int wait = waitOf(job, rewrite.lane(part), place == 0 ? NOBODY : sequence[place - 1]);
        if (wait != waitsFor[job]) {
          changed[changes] = job;
          willWaitFor[changes++] = wait;
          addWait(job, wait, spareInUse[job] ^ 1);
        }
      }
    }
    double gap = 2 * span + 1;
    double value = cost;
    for (int at = 0; at < changes; at++) {
      if (waitsFor[changed[at]] != NOBODY) {
        int arc = spareArc(changed[at], spareInUse[changed[at]]);
        value -= (double) network.flow(arc) * flowUnit * gap;
        network.setLength(arc, -gap);
      }
    }
    while (value <= limit && value < Double.POSITIVE_INFINITY) {
      double gain = network.improve();
      if (gain < 0) {
        return value;
      }
      value += gain * flowUnit;
    }
    return Double.POSITIVE_INFINITY;
  }

  private void undo() {
    for (int at = 0; at < changes; at++) {
      int job = changed[at];
      if (willWaitFor[at] != NOBODY) {
        network.remove(spareArc(job, spareInUse[job] ^ 1));
      }
      network.resetLength(spareArc(job, spareInUse[job]), 0);
    }
    network.restore();
  }

  private void settle() {
    network.save();
    cost = project.fixedCost() + latenessCost();
    for (int job = 0; job < waitsFor.length; job++) {
      cost += project.prices()[job] * (project.longest()[job] - (end(job) - start(job)));
    }
  }

  private int waitOf(int job, int lane, int previous) {
    if (lane == lanes.aside()) {
      return job;
    }
    return previous == NOBODY || project.graph().joins(previous, job) ? NOBODY : previous;
  }

  private void addWait(int job, int wait, int spare) {
    if (wait != NOBODY) {
      network.add(spareArc(job, spare), endOf(wait), startOf(job), 0, TimeNetwork.HARD);
    }
  }
}
