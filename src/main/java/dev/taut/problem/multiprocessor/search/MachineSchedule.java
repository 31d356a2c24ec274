package dev.taut.problem.multiprocessor.search;

import dev.taut.problem.multiprocessor.workload.Workload;
import java.util.Arrays;
import java.util.function.LongConsumer;

/** The list rule on named machines, which the paper's tabu search reads its moves from. */
final class MachineSchedule {
  /** The predecessor of a machine's first job. */
  static final int NONE = -1;

  private final Workload workload;

  /** Where each job's entries begin in the next two arrays; the last is their length. */
  private final int[] offset;

  private final int[] machineAt;
  private final int[] predecessorAt;
  private final long[] ready;
  private final int[] lastJob;
  private final int[] byReady;
  private long makespan;
  private int lastToEnd;

  MachineSchedule(Workload workload) {
    this.workload = workload;
    offset = new int[workload.count() + 1];
    for (int job = 0; job < workload.count(); job++) {
      offset[job + 1] = offset[job] + workload.size(job);
    }
    machineAt = new int[offset[workload.count()]];
    predecessorAt = new int[machineAt.length];
    ready = new long[workload.machines()];
    lastJob = new int[ready.length];
    byReady = new int[ready.length];
  }

  void build(int[] order) {
    Arrays.fill(ready, 0);
    Arrays.fill(lastJob, NONE);
    Arrays.setAll(byReady, machine -> machine);
    makespan = 0;
    for (int job : order) {
      int size = workload.size(job);
      long end = ready[byReady[size - 1]] + workload.duration(job);
      int later = size;
      while (later < byReady.length && ready[byReady[later]] <= end) {
        later++;
      }
      for (int slot = 0; slot < size; slot++) {
        int machine = byReady[slot];
        machineAt[offset[job] + slot] = machine;
        predecessorAt[offset[job] + slot] = lastJob[machine];
        lastJob[machine] = job;
        ready[machine] = end;
      }
      System.arraycopy(byReady, size, byReady, 0, later - size);
      System.arraycopy(machineAt, offset[job], byReady, later - size, size);
      if (end > makespan) {
        makespan = end;
        lastToEnd = job;
      }
    }
  }

  long makespan() {
    return makespan;
  }

  int lastToEnd() {
    return lastToEnd;
  }

  /** One of a job's machines; the last slot holds the one that was ready last. */
  int machine(int job, int slot) {
    return machineAt[offset[job] + slot];
  }

  /** The job before this one on the machine in that slot. */
  int predecessor(int job, int slot) {
    return predecessorAt[offset[job] + slot];
  }

  /** Shows the paper's attributes: each (predecessor, job, machine), as one number. */
  void forEachAttribute(LongConsumer action) {
    long jobs = workload.count();
    for (int job = 0; job < jobs; job++) {
      for (int at = offset[job]; at < offset[job + 1]; at++) {
        action.accept(((predecessorAt[at] + 1) * jobs + job) * ready.length + machineAt[at]);
      }
    }
  }
}
