package dev.taut.problem.crashing.search;

import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.check.Relatives;
import dev.taut.problem.crashing.plan.ListSchedule;
import dev.taut.problem.crashing.plan.OrderTiming;
import dev.taut.problem.crashing.plan.Ranking;
import dev.taut.solver.Context;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The paper's first schedule, LTAP: largest total amount of processing time first. With every job
 * at its shortest, jobs are taken by falling total of their own and all their descendants' time.
 * Each follows a predecessor that is last on a machine, the latest such, or else takes the machine
 * that is free first.
 */
public final class LtapOrder {
  private final Activities project;
  private final int[] order;
  private final int[] machines;

  private LtapOrder(Activities project, int[] order) {
    this.project = project;
    this.order = order;
    machines = new int[order.length];
    double[] ends = new double[order.length];
    double[] freeAt = new double[project.machines()];
    int[] last = new int[freeAt.length];
    TreeSet<Integer> byFree =
        new TreeSet<>(
            Comparator.<Integer>comparingDouble(machine -> freeAt[machine])
                .thenComparing(Comparator.naturalOrder()));
    IntStream.range(0, freeAt.length).forEach(byFree::add);
    for (int job : order) {
      int machine = ListSchedule.NO_MACHINE;
      for (int earlier : project.graph().before(job)) {
        ends[job] = Math.max(ends[job], ends[earlier]);
        int own = machines[earlier];
        if (own != ListSchedule.NO_MACHINE
            && last[own] == earlier
            && (machine == ListSchedule.NO_MACHINE || freeAt[own] > freeAt[machine])) {
          machine = own;
        }
      }
      if (project.longest()[job] == 0) {
        machines[job] = ListSchedule.NO_MACHINE;
        continue;
      }
      machine = machine == ListSchedule.NO_MACHINE ? byFree.first() : machine;
      byFree.remove(machine);
      ends[job] = Math.max(ends[job], freeAt[machine]) + project.shortest()[job];
      freeAt[machine] = ends[job];
      byFree.add(machine);
      machines[job] = machine;
      last[machine] = job;
    }
  }

  /** Returns the order, unless told to stop. */
  public static Optional<LtapOrder> of(Activities project, BooleanSupplier proceed) {
    Relatives descendants = new Relatives(project.jobs(), project.graph()::after);
    double[] keys = new double[project.jobs()];
    int[] linked = project.graph().order();
    for (int at = linked.length - 1; at >= 0; at--) {
      int job = linked[at];
      keys[job] = -project.shortest()[job];
      for (int found = descendants.find(job) - 1; found >= 0; found--) {
        keys[job] -= project.shortest()[descendants.get(found)];
      }
      // Inexact sums must not put a job behind its successor.
      for (int next : project.graph().after(job)) {
        keys[job] = Math.min(keys[job], keys[next]);
      }
      if (at % 256 == 255 && !proceed.getAsBoolean()) {
        return Optional.empty();
      }
    }
    return Optional.of(new LtapOrder(project, Ranking.sort(linked, keys)));
  }

  /** Returns when the last job ends if the jobs keep their machines and take these durations. */
  public double makespan(double[] durations) {
    double[] ends = new double[order.length];
    double[] freeAt = new double[project.machines()];
    for (int job : order) {
      double start =
          Arrays.stream(project.graph().before(job))
              .mapToDouble(earlier -> ends[earlier])
              .max()
              .orElse(0);
      ends[job] = start;
      if (machines[job] != ListSchedule.NO_MACHINE) {
        ends[job] = Math.max(start, freeAt[machines[job]]) + durations[job];
        freeAt[machines[job]] = ends[job];
      }
    }
    return Arrays.stream(ends).max().orElseThrow();
  }

  /** Finds the best durations for this order, unless told to stop. */
  Optional<OrderTiming> time(Context context) {
    if (project.meets(makespan(project.shortest()))) {
      new ListSchedule(project, order, project.shortest()).offer(context);
    }
    return OrderTiming.of(project, order, job -> machines[job], context::proceed);
  }
}
