package dev.taut.problem.preemptive.dispatch;

import dev.taut.api.Run;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Runs the released jobs so that the machines end as the {@link Staircase} says, which is optimal
 * whatever arrives later.
 *
 * <p>McNaughton's rule lays out all waiting work afresh at each release. This makes the same
 * wrap-around splits only when they fall due: a free machine takes the longest waiting job, and a
 * job that can wait no longer without passing the level displaces the job that would end first. It
 * then keeps that machine, so each release causes at most one split per machine.
 */
final class Dispatcher {
  /** Times this close, relative to their size, differ by rounding alone and split no job. */
  private static final double ROUNDING = 1e-13;

  /** A piece that only rounding left is dropped, if it is no longer than this. */
  private static final double CRUMB = 1e-9;

  private final Workload workload;
  private final Staircase staircase;
  private final IndexedHeap waiting; // jobs, by minus the work left
  private final IndexedHeap busy; // machines, by when their job ends
  private final BitSet idle = new BitSet();
  private final int[] jobOn;
  private final int[] machineOf;
  private final double[] busySince;
  private final List<Run> pieces = new ArrayList<>();
  private double now;

  Dispatcher(Workload workload) {
    this.workload = workload;
    int jobs = workload.jobs();
    int useful = Math.min(workload.machines(), jobs);
    staircase = new Staircase(workload.machines());
    waiting = new IndexedHeap(jobs);
    busy = new IndexedHeap(useful);
    jobOn = new int[useful];
    machineOf = new int[jobs];
    busySince = new double[useful];
    idle.set(0, useful);
  }

  double now() {
    return now;
  }

  Staircase staircase() {
    return staircase;
  }

  /** Makes a job available from now on. */
  void release(int job, double work) {
    if (work > 0) {
      waiting.put(job, -work);
      staircase.add(work);
    }
  }

  /** The work that a released job has left. */
  double workLeft(int job) {
    if (waiting.contains(job)) {
      return -waiting.key(job);
    }
    int machine = machineOf[job];
    return busy.contains(machine) && jobOn[machine] == job ? busy.key(machine) - now : 0;
  }

  /** Whether every job with more than the given work left passes the test. */
  boolean allLongerThan(double work, IntPredicate test) {
    return waiting.allBelow(-work, test)
        && busy.allBelow(
            Double.POSITIVE_INFINITY,
            machine -> busy.key(machine) - now <= work || test.test(jobOn[machine]));
  }

  /** Takes work off an unfinished job. The caller truncates the staircase to match. */
  void shorten(int job, double amount) {
    double left = workLeft(job) - amount;
    if (!waiting.contains(job)) {
      busy.put(machineOf[job], now + Math.max(0, left));
    } else if (left > 0) {
      waiting.put(job, -left);
    } else {
      waiting.remove(job);
    }
  }

  /** Works until the given time. What is done before it does not depend on that time. */
  void advanceTo(double time) {
    work(time);
    now = time;
    staircase.advanceTo(time);
  }

  /** Works until nothing is left, and returns every piece in order of start. */
  List<Run> finish() {
    work(Double.POSITIVE_INFINITY);
    pieces.sort(Comparator.comparingDouble(Run::start));
    return pieces;
  }

  private void work(double until) {
    double level = staircase.level();
    double rounding = ROUNDING * level;
    while (!busy.isEmpty() || !waiting.isEmpty()) {
      if (!waiting.isEmpty() && !idle.isEmpty()) {
        startLongest(idle.nextSetBit(0));
        continue;
      }
      int machine = busy.first();
      double end = busy.key(machine);
      double latestStart =
          waiting.isEmpty() ? end : Math.max(now, level + waiting.key(waiting.first()));
      boolean displaces = latestStart < end - rounding && end < level - rounding;
      double next = displaces ? latestStart : end;
      if (next >= until) {
        return;
      }
      now = next;
      int job = stop(machine);
      if (displaces) {
        startLongest(machine);
        waiting.put(job, now - end);
      }
    }
  }

  private void startLongest(int machine) {
    int job = waiting.first();
    busy.put(machine, now - waiting.key(job));
    waiting.remove(job);
    idle.clear(machine);
    jobOn[machine] = job;
    machineOf[job] = machine;
    busySince[machine] = now;
  }

  private int stop(int machine) {
    if (now - busySince[machine] > Math.min(CRUMB, ROUNDING * now)) {
      pieces.add(Run.of(workload.id(jobOn[machine]), machine + 1, busySince[machine], now));
    }
    busy.remove(machine);
    idle.set(machine);
    return jobOn[machine];
  }
}
