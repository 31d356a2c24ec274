package dev.taut.problem.windows.bound;

import dev.taut.problem.windows.timing.JobHeap;
import dev.taut.problem.windows.timing.Jobs;
import dev.taut.problem.windows.timing.Level;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.BooleanSupplier;

/**
 * Solves the problem with preemption allowed, which is convex.
 *
 * <p>The dates cut time into cells. Give a group of jobs the one level that fills its cells. If
 * they then fit, that is their level. If not, the cells that are overloaded are dearer than the
 * level and go to the jobs confined to them; the other jobs get the other cells; and both are
 * treated alike.
 */
public final class PreemptiveRelaxation {
  /**
   * The optimum.
   *
   * @param durations each job's time
   * @param prices the prices that prove it
   * @param bound what they prove; infinite if the jobs do not fit
   */
  public record Optimum(double[] durations, TimePrices prices, double bound) {}

  /** Jobs in order of release, their cells, and the range in which their levels lie. */
  private record Group(int[] members, int[] cells, double floor, double ceiling) {}

  private final Jobs jobs;
  private final Level level;
  private final JobHeap heap;
  private final double[] unserved;
  private final int[] servedJob;
  private final int[] servedUntil;
  private final int[] reach;
  private final int[] dearBefore;

  // A job's window is the cells from firstCell up to endCell, counted within its group.
  private final int[] firstCell;
  private final int[] endCell;

  public PreemptiveRelaxation(Jobs jobs) {
    this.jobs = jobs;
    level = new Level(jobs);
    heap = new JobHeap(jobs.count);
    unserved = new double[jobs.count];
    firstCell = new int[jobs.count];
    endCell = new int[jobs.count];
    servedJob = new int[3 * jobs.count];
    servedUntil = new int[2 * jobs.count + 1];
    reach = new int[2 * jobs.count + 1];
    dearBefore = new int[2 * jobs.count + 1];
  }

  /**
   * Solves for these windows, of which none is empty. If told to stop, its bound is only weaker.
   */
  public Optimum solve(double[] release, double[] due, BooleanSupplier proceed) {
    double[] dates = dates(release, due);
    double[] levels = new double[dates.length - 1];
    Arrays.fill(levels, Double.POSITIVE_INFINITY);
    double[] durations = new double[jobs.count];
    Deque<Group> groups = new ArrayDeque<>();
    int[] allCells = new int[levels.length];
    Arrays.setAll(allCells, cell -> cell);
    addConnected(
        new Group(byRelease(release, due, dates), allCells, 0, Double.POSITIVE_INFINITY), groups);
    boolean fits = true;
    while (!groups.isEmpty()) {
      Group group = groups.remove();
      double length = 0;
      for (int cell : group.cells()) {
        length += dates[cell + 1] - dates[cell];
      }
      double filling = level.filling(group.members(), 0, group.members().length, length);
      double common = Math.max(group.floor(), Math.min(group.ceiling(), filling));
      double leastWork = 0;
      for (int job : group.members()) {
        durations[job] = jobs.duration(job, common);
        unserved[job] = durations[job];
        leastWork += jobs.leastRoom(job);
      }
      fits &= leastWork <= length + 2 * jobs.noise;
      for (int cell : group.cells()) {
        levels[cell] = common;
      }
      if (fits && group.members().length > 1 && proceed.getAsBoolean()) {
        serveByDueDate(group, dates);
        split(group, common, groups);
      }
    }
    TimePrices prices = merged(dates, levels);
    return new Optimum(
        durations, prices, fits ? prices.bound(release, due) : Double.POSITIVE_INFINITY);
  }

  private double[] dates(double[] release, double[] due) {
    double[] dates = Arrays.copyOf(release, 2 * jobs.count);
    System.arraycopy(due, 0, dates, jobs.count, jobs.count);
    Arrays.sort(dates);
    int distinct = 1;
    for (double date : dates) {
      if (date > dates[distinct - 1]) {
        dates[distinct++] = date;
      }
    }
    return Arrays.copyOf(dates, distinct);
  }

  private int[] byRelease(double[] release, double[] due, double[] dates) {
    heap.clear();
    for (int job = 0; job < jobs.count; job++) {
      firstCell[job] = Arrays.binarySearch(dates, release[job]);
      endCell[job] = Arrays.binarySearch(dates, due[job]);
      heap.add(job, firstCell[job]);
    }
    int[] members = new int[jobs.count];
    Arrays.setAll(members, unused -> heap.poll());
    return members;
  }

  /** Pours each cell into the jobs that are due first, and notes whom it served. */
  private void serveByDueDate(Group group, double[] dates) {
    heap.clear();
    int[] members = group.members();
    int next = 0;
    int served = 0;
    for (int at = 0; at < group.cells().length; at++) {
      for (; next < members.length && firstCell[members[next]] == at; next++) {
        heap.add(members[next], endCell[members[next]]);
      }
      double room = dates[group.cells()[at] + 1] - dates[group.cells()[at]];
      while (room > 0 && !heap.isEmpty()) {
        int job = heap.peek();
        double given = endCell[job] > at ? Math.min(room, unserved[job]) : 0;
        room -= given;
        unserved[job] -= given;
        if (given > jobs.noise) {
          servedJob[served++] = job;
        }
        if (endCell[job] <= at || unserved[job] == 0) {
          heap.poll();
        }
      }
      servedUntil[at + 1] = served;
    }
  }

  /**
   * A cell is overloaded if a job that went short could use it, or a job that such a cell served.
   */
  private int markOverloaded(Group group) {
    int cells = group.cells().length;
    Arrays.fill(reach, 0, cells + 1, cells);
    for (int job : group.members()) {
      if (unserved[job] > jobs.noise) {
        reach[endCell[job]] = Math.min(reach[endCell[job]], firstCell[job]);
      }
    }
    int earliest = cells;
    for (int at = cells - 1; at >= 0; at--) {
      earliest = Math.min(earliest, reach[at + 1]);
      dearBefore[at + 1] = earliest <= at ? 1 : 0;
      for (int served = servedUntil[at]; earliest <= at && served < servedUntil[at + 1]; served++) {
        earliest = Math.min(earliest, firstCell[servedJob[served]]);
      }
    }
    for (int at = 0; at < cells; at++) {
      dearBefore[at + 1] += dearBefore[at];
    }
    return dearBefore[cells];
  }

  private void split(Group group, double common, Deque<Group> groups) {
    int[] cells = group.cells();
    int overloaded = markOverloaded(group);
    if (overloaded == 0 || overloaded == cells.length) {
      return;
    }
    int[] dearCells = new int[overloaded];
    int[] cheapCells = new int[cells.length - overloaded];
    for (int at = 0; at < cells.length; at++) {
      if (dearBefore[at + 1] > dearBefore[at]) {
        dearCells[dearBefore[at]] = cells[at];
      } else {
        cheapCells[at - dearBefore[at]] = cells[at];
      }
    }
    int[] confined = new int[group.members().length];
    int[] others = new int[group.members().length];
    int confinedCount = 0;
    int otherCount = 0;
    for (int job : group.members()) {
      int first = dearBefore[firstCell[job]];
      int end = dearBefore[endCell[job]];
      if (end - first == endCell[job] - firstCell[job]) {
        confined[confinedCount++] = job;
        firstCell[job] = first;
        endCell[job] = end;
      } else {
        others[otherCount++] = job;
        firstCell[job] -= first;
        endCell[job] -= end;
      }
    }
    addConnected(
        new Group(Arrays.copyOf(confined, confinedCount), dearCells, group.floor(), common),
        groups);
    addConnected(
        new Group(Arrays.copyOf(others, otherCount), cheapCells, common, group.ceiling()), groups);
  }

  /** Adds the group, cut wherever no window crosses. */
  private void addConnected(Group group, Deque<Group> groups) {
    int[] members = group.members();
    int from = 0;
    int end = 0;
    for (int next = 1; next <= members.length; next++) {
      end = Math.max(end, endCell[members[next - 1]]);
      if (next == members.length || firstCell[members[next]] >= end) {
        int begin = firstCell[members[from]];
        int[] connected = Arrays.copyOfRange(members, from, next);
        for (int job : connected) {
          firstCell[job] -= begin;
          endCell[job] -= begin;
        }
        groups.add(
            new Group(
                connected,
                Arrays.copyOfRange(group.cells(), begin, end),
                group.floor(),
                group.ceiling()));
        from = next;
      }
    }
  }

  private TimePrices merged(double[] dates, double[] levels) {
    int stretches = 0;
    for (int cell = 0; cell < levels.length; cell++) {
      if (stretches == 0 || levels[cell] != levels[stretches - 1]) {
        levels[stretches++] = levels[cell];
      }
      dates[stretches] = dates[cell + 1];
    }
    return new TimePrices(
        jobs, Arrays.copyOf(dates, stretches + 1), Arrays.copyOf(levels, stretches));
  }
}
