package dev.taut.problem.project.exact;

import dev.taut.problem.project.check.Atoms;
import dev.taut.problem.project.check.Constraints;
import dev.taut.problem.project.check.Constraints.Shifted;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Keeps tasks clear of the load that surely runs: each task's part from its latest start to its
 * earliest end. Every conclusion is explained by the tasks that cover a single tick.
 */
final class TimetablePropagator extends Propagator {
  private static final int TASK_BITS = 21;
  private static final int NO_TASK = (1 << TASK_BITS) - 1;

  private final Trail trail;
  private final long capacity;
  private final Shifted[] start;
  private final Shifted[] end;
  private final Shifted[] use;
  private final long[] sureFrom;
  private final long[] sureTo;
  private final long[] sureUse;
  private final long[] events;

  /** Segment s of the profile has this load from its time to the next segment's. */
  private final long[] time;

  private final long[] load;
  private int segments;

  TimetablePropagator(Constraints.Capacity resource, Trail trail) {
    this.trail = trail;
    capacity = resource.capacity();
    start = resource.start();
    end = resource.end();
    use = resource.use();
    sureFrom = new long[start.length];
    sureTo = new long[start.length];
    sureUse = new long[start.length];
    events = new long[2 * start.length];
    time = new long[2 * start.length + 2];
    load = new long[time.length];
  }

  @Override
  void readsLowsOf(IntConsumer variable) {
    for (int task = 0; task < start.length; task++) {
      variable.accept(start[task].variable() ^ 1);
      variable.accept(end[task].variable());
      variable.accept(use[task].variable());
    }
  }

  @Override
  boolean isCheap() {
    return false;
  }

  @Override
  boolean propagate() {
    int peak = buildProfile();
    if (load[peak] > capacity) {
      return trail.set(Atoms.FALSE, this, note((time[peak] + time[peak + 1] - 1) / 2, NO_TASK));
    }
    for (int task = 0; task < start.length; task++) {
      if (load[peak] + trail.most(use[task]) > capacity
          && !(pushStart(task) && pushEnd(task) && pushUse(task))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the segment with the highest load. */
  private int buildProfile() {
    int count = 0;
    for (int task = 0; task < start.length; task++) {
      sureFrom[task] = trail.most(start[task]);
      sureTo[task] = trail.least(end[task]);
      sureUse[task] = trail.least(use[task]);
      if (sureFrom[task] < sureTo[task]) {
        events[count++] = note(sureFrom[task], task);
        events[count++] = note(sureTo[task], task);
      }
    }
    Arrays.sort(events, 0, count);
    int peak = 0;
    segments = 0;
    time[0] = -1;
    for (int at = 0; at < count; at++) {
      long now = events[at] >> TASK_BITS;
      int task = (int) events[at] & NO_TASK;
      if (now != time[segments]) {
        peak = load[segments] > load[peak] ? segments : peak;
        time[++segments] = now;
        load[segments] = load[segments - 1];
      }
      load[segments] += now == sureFrom[task] ? sureUse[task] : -sureUse[task];
    }
    time[++segments] = Long.MAX_VALUE;
    return peak;
  }

  private int segmentAt(long tick) {
    int found = Arrays.binarySearch(time, 0, segments, tick);
    return found >= 0 ? found : -found - 2;
  }

  private boolean blocks(int segment, int task) {
    return load[segment] + sureUse[task] > capacity
        && !(sureFrom[task] <= time[segment] && time[segment] < sureTo[task]);
  }

  private boolean pushStart(int task) {
    while (true) {
      long first = trail.least(start[task]);
      long tick =
          Math.min(
                  trail.least(end[task]),
                  sureFrom[task] < sureTo[task] ? sureFrom[task] : Long.MAX_VALUE)
              - 1;
      int segment = tick < first ? 0 : segmentAt(tick);
      while (tick >= first && !blocks(segment, task)) {
        tick = time[segment--] - 1;
      }
      if (tick < first) {
        return true;
      }
      if (!trail.set(start[task].atLeast(tick + 1), this, note(tick, task))) {
        return false;
      }
      if (trail.size > Learner.MOST_ENTRIES) {
        return true;
      }
    }
  }

  private boolean pushEnd(int task) {
    while (true) {
      long past = trail.most(end[task]);
      long tick =
          Math.max(trail.most(start[task]), sureFrom[task] < sureTo[task] ? sureTo[task] : 0);
      int segment = tick >= past ? 0 : segmentAt(tick);
      while (tick < past && !blocks(segment, task)) {
        tick = time[++segment];
      }
      if (tick >= past) {
        return true;
      }
      if (!trail.set(end[task].atMost(tick), this, note(tick, task))) {
        return false;
      }
      if (trail.size > Learner.MOST_ENTRIES) {
        return true;
      }
    }
  }

  private boolean pushUse(int task) {
    if (use[task].variable() != 0 && sureFrom[task] < sureTo[task]) {
      for (int segment = segmentAt(sureFrom[task]); time[segment] < sureTo[task]; segment++) {
        long most = capacity - load[segment] + sureUse[task];
        if (!trail.set(use[task].atMost(most), this, note(time[segment], task))) {
          return false;
        }
      }
    }
    return true;
  }

  private static long note(long tick, int task) {
    return tick << TASK_BITS | task;
  }

  @Override
  public void explain(long atom, long note, int position, LongList reason) {
    long tick = note >> TASK_BITS;
    int pushed = (int) note & NO_TASK;
    long free =
        capacity - (pushed == NO_TASK ? 0 : explainOwn(pushed, atom, tick, position, reason));
    // Those that have covered the tick the longest are taken first, for a longer jump back.
    int covering = 0;
    for (int task = 0; task < start.length; task++) {
      long starts = start[task].atMost(tick);
      long ends = end[task].atLeast(tick + 1);
      if (task != pushed && trail.holds(starts) && trail.holds(ends)) {
        int since = Math.max(trail.entryOf(starts), trail.entryOf(ends));
        if (since < position) {
          events[covering++] = note(since, task);
        }
      }
    }
    Arrays.sort(events, 0, covering);
    int needed = 0;
    while (free >= 0) {
      free -= useAt((int) events[needed++] & NO_TASK, position);
    }
    for (int at = needed - 1; at >= 0; at--) {
      int task = (int) events[at] & NO_TASK;
      long amount = useAt(task, position);
      if (free + amount < 0) {
        free += amount;
      } else {
        reason.add(start[task].atMost(tick));
        reason.add(end[task].atLeast(tick + 1));
        reason.add(use[task].atLeast(amount));
      }
    }
  }

  /** Adds the pushed task's own side, and returns the use at which it does not fit. */
  private long explainOwn(int task, long atom, long tick, int position, LongList reason) {
    int variable = Atoms.variable(atom);
    if (variable != start[task].variable()) {
      reason.add(start[task].atMost(tick));
    }
    if (variable != (end[task].variable() ^ 1)) {
      reason.add(end[task].atLeast(tick + 1));
    }
    if (variable == (use[task].variable() ^ 1)) {
      return use[task].offset() + 1 - Atoms.value(atom);
    }
    reason.add(use[task].atLeast(useAt(task, position)));
    return useAt(task, position);
  }

  private long useAt(int task, int position) {
    return trail.lowAt(use[task].variable(), position) + use[task].offset();
  }
}
