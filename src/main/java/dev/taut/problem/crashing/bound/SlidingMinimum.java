package dev.taut.problem.crashing.bound;

/** The least of the values added since some position, where positions and queries only rise. */
final class SlidingMinimum {
  private final int[] positions;
  private final double[] values;
  private int head;
  private int tail;

  SlidingMinimum(int capacity) {
    positions = new int[capacity];
    values = new double[capacity];
  }

  void clear() {
    head = 0;
    tail = 0;
  }

  void add(int position, double value) {
    while (tail > head && values[tail - 1] >= value) {
      tail--;
    }
    positions[tail] = position;
    values[tail++] = value;
  }

  /** Some value must have been added at or after this position. */
  double since(int position) {
    while (positions[head] < position) {
      head++;
    }
    return values[head];
  }
}
