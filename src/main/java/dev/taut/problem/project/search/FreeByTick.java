package dev.taut.problem.project.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/** One word for each tick: the fastest profile where jobs are short. */
final class FreeByTick implements FreeCapacity {
  private static final int MOST_TICKS_PER_JOB = 12;
  private static final int MOST_JOBS = 2_000;

  private final PackedUses uses;
  private final long guards;
  private long[] free = new long[0];
  private int used;

  FreeByTick(PackedUses uses) {
    this.uses = uses;
    guards = uses.guards[0];
  }

  static boolean suits(SearchSpace space) {
    long most = (long) MOST_TICKS_PER_JOB * space.count;
    return space.uses.full.length == 1
        && space.count <= MOST_JOBS
        && space.network.horizon.ticks() <= most
        && IntStream.range(0, space.count)
            .allMatch(job -> space.network.mostDuration(job) <= most && space.release[job] <= most)
        && space.precedences.arcs.stream().allMatch(arc -> arc.lag() <= most);
  }

  @Override
  public void clear() {
    Arrays.fill(free, 0, used, uses.full[0]);
    used = 0;
  }

  /** Scans the window backwards, so as to jump past its last clash. */
  @Override
  public long firstFit(int job, int mode, long from, long length) {
    long use = uses.single(job, mode);
    int start = (int) from;
    int checked = start;
    while (true) {
      int end = Math.min(start + (int) length, used);
      int tick = end - 1;
      while (tick >= checked && ((free[tick] - use) & guards) == guards) {
        tick--;
      }
      if (tick < checked) {
        return start;
      }
      start = tick + 1;
      checked = end;
    }
  }

  @Override
  public void reserve(int job, int mode, long start, long length) {
    int end = (int) (start + length);
    if (end > free.length) {
      int old = free.length;
      free = Arrays.copyOf(free, 2 * end);
      Arrays.fill(free, old, free.length, uses.full[0]);
    }
    long use = uses.single(job, mode);
    for (int tick = (int) start; tick < end; tick++) {
      free[tick] -= use;
    }
    used = Math.max(used, end);
  }
}
