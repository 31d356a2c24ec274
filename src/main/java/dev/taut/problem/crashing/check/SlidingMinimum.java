package dev.taut.problem.crashing.check;

/** The least of the values added since some position, where positions and queries only rise. */
public final class SlidingMinimum {
  private final int[] positions;
  private final double[] values;
  private int head;
  private int tail;

  public SlidingMinimum(int capacity) {
    positions = new int[capacity];
    values = new double[capacity];
  }

  public void clear() {
    head = 0;
    tail = 0;
  }

  public void add(int position, double value) {
    while (tail > head && values[tail - 1] >= value) {
      tail--;
    }
    positions[tail] = position;
    values[tail++] = value;
  }

  /** Some value must have been added at or after this position. */
  public double since(int position) {
    while (positions[head] < position) {
      head++;
    }
    return values[head];
  }
}
