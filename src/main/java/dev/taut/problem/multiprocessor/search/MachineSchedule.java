package dev.taut.problem.multiprocessor.search;

import dev.taut.problem.multiprocessor.check.SizedJobs;
import java.util.Arrays;

/** The list rule on named machines, which the paper's tabu search reads its moves from. */
final class MachineSchedule {
  /** The predecessor of a machine's first job. */
  static final int NONE = -1;

  private final SizedJobs workload;

  /** Where each job's entries begin in the next two arrays; the last is their length. */
  private final int[] offset;

  private final int[] machineAt;
  private final int[] predecessorAt;
  private final int[] criticalSlot;
  private final long[] ready;
  private final int[] lastJob;
  private final int[] byReady;
  private long makespan;
  private int lastToEnd;

  MachineSchedule(SizedJobs workload) {
    this.workload = workload;
    offset = new int[workload.count() + 1];
    for (int job = 0; job < workload.count(); job++) {
      offset[job + 1] = offset[job] + workload.size(job);
    }
    machineAt = new int[offset[workload.count()]];
    predecessorAt = new int[machineAt.length];
    criticalSlot = new int[workload.count()];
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
      System.arraycopy(byReady, 0, machineAt, offset[job], size);
      Arrays.sort(machineAt, offset[job], offset[job + 1]);
      int written = 0;
      int read = size;
      long latest = -1;
      for (int slot = 0; slot < size; slot++) {
        int machine = machine(job, slot);
        if (ready[machine] > latest) {
          latest = ready[machine];
          criticalSlot[job] = slot;
        }
        predecessorAt[offset[job] + slot] = lastJob[machine];
        lastJob[machine] = job;
        ready[machine] = end;
        while (read < byReady.length && comesBefore(byReady[read], machine)) {
          byReady[written++] = byReady[read++];
        }
        byReady[written++] = machine;
      }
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

  /** The slot of the job's machine that was ready last; the lowest-numbered, in a tie. */
  int criticalSlot(int job) {
    return criticalSlot[job];
  }

  /** One of a job's machines, which are in rising order. */
  int machine(int job, int slot) {
    return machineAt[offset[job] + slot];
  }

  /** The job before this one on the machine in that slot. */
  int predecessor(int job, int slot) {
    return predecessorAt[offset[job] + slot];
  }

  private boolean comesBefore(int machine, int other) {
    return ready[machine] < ready[other] || (ready[machine] == ready[other] && machine < other);
  }

  /** The paper's attributes: each (predecessor, job, machine), as one number. */
  long[] attributes() {
    long[] attributes = new long[machineAt.length];
    long jobs = workload.count();
    for (int job = 0; job < jobs; job++) {
      for (int at = offset[job]; at < offset[job + 1]; at++) {
        attributes[at] = ((predecessorAt[at] + 1) * jobs + job) * ready.length + machineAt[at];
      }
    }
    return attributes;
  }
}
