package dev.taut.io.table;

import dev.taut.io.grid.Grid;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Tells rows of totals from jobs. A job may be called "Sum", and a total anything, or nothing. */
final class Totals {
  private final Grid grid;
  private final RowShapes shapes;
  private final int[] jobs;
  private final double[] ofAll;
  private final double[] ofBlock;
  private int summed;
  private int blockStart;

  /** The caller fills the array with the rows that are jobs, as it finds them. */
  Totals(Grid grid, RowShapes shapes, int[] jobs) {
    this.grid = grid;
    this.shapes = shapes;
    this.jobs = jobs;
    this.ofAll = new double[shapes.values(0).length];
    this.ofBlock = new double[ofAll.length];
  }

  /** Starts the jobs that a subtotal may sum, after this many. */
  void startBlock(int count) {
    blockStart = count;
    Arrays.fill(ofBlock, 0);
  }

  /** Returns whether the row sums up the given number of jobs found so far, or their last block. */
  boolean isTotal(int row, int count) {
    Label id = shapes.id(row);
    if (count == 0
        || id.isCode()
        || shapes.numbers(row) == 0
        || (!id.isEmpty() && shapes.hasLinks(row))) {
      return false;
    }
    Label label = shapes.label(row);
    boolean isApart = jobs[count - 1] < row - 1 || grid.followsGap(row);
    if (label.isStatistic()
        && (shapes.endsBlock(row)
            || shapes.label(row + 1).isStatistic()
            || shapes.label(row + 1).mayBeTotal())
        && (isApart || (label.isAverage() && isMost(matches(row, count, ofAll, count), row)))) {
      return true;
    }
    if (label.mayBeTotal()) {
      int sums = sumsIn(row, count);
      return id.isEmpty()
          || label.isSubtotal()
          || (label.isTotal() && (shapes.endsBlock(row) || sums > 0))
          || (!label.hasSpace() && grid.followsGap(row))
          || (!shapes.isComplete(row) && (sums > 0 || !label.hasSpace() || label.namesTotal()))
          || isMost(sums, row);
    }
    if (count < 2 || !shapes.endsBlock(row)) {
      return false;
    }
    // One or two sums in a row with an id may be chance.
    int sums = sumsIn(row, count);
    return sums == shapes.numbers(row)
        && ((shapes.hasIdColumn() && id.isEmpty()) || (sums >= 3 && count >= 4));
  }

  private boolean isMost(int matches, int row) {
    return 2 * matches > shapes.numbers(row);
  }

  private int sumsIn(int row, int count) {
    return Math.max(matches(row, count, ofAll, 1), matches(row, count, ofBlock, 1));
  }

  /** Returns how many of the row's numbers are the sums, over the divisor. */
  private int matches(int row, int count, double[] sums, int divisor) {
    for (; summed < count; summed++) {
      double[] job = shapes.values(jobs[summed]);
      for (int at = 0; at < job.length; at++) {
        ofAll[at] += job[at];
        ofBlock[at] += summed >= blockStart ? job[at] : 0;
      }
    }
    double[] values = shapes.values(row);
    double rounding = divisor == 1 ? 1e-6 : 0.02;
    return (int)
        IntStream.range(0, sums.length)
            .filter(
                at ->
                    sums[at] > 0
                        && Math.abs(values[at] * divisor - sums[at]) <= rounding * sums[at])
            .count();
  }
}
