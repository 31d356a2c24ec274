package dev.taut.problem.unrelated.bound;

/** The memory of limited-memory BFGS, for a concave function: turns a slope into a step. */
final class Curvature {
  private static final int MEMORY = 8;

  /** Below this, in units of temperature, a change of slope is rounding. */
  private static final double LEAST_CURVATURE = 1e-12;

  private final double[][] moves;
  private final double[][] drops;
  private final double[] overlap = new double[MEMORY];
  private final double[] weights = new double[MEMORY];
  private int learnt;
  private double scale;

  Curvature(int size) {
    moves = new double[MEMORY][size];
    drops = new double[MEMORY][size];
  }

  /** Starts with nothing learnt. */
  void forget() {
    learnt = 0;
    scale = 1;
  }

  /** Learns how the slope fell between two points. */
  void learn(double[] from, double[] to, double[] slopeFrom, double[] slopeTo) {
    double product = 0;
    for (int index = 0; index < from.length; index++) {
      product += (to[index] - from[index]) * (slopeFrom[index] - slopeTo[index]);
    }
    if (!(product > LEAST_CURVATURE)) {
      scale *= 4; // No curvature was met, so go further.
      return;
    }
    int slot = learnt++ % MEMORY;
    for (int index = 0; index < from.length; index++) {
      moves[slot][index] = to[index] - from[index];
      drops[slot][index] = slopeFrom[index] - slopeTo[index];
    }
    overlap[slot] = product;
    scale = product / dot(drops[slot], drops[slot]);
  }

  /** Writes the step to the top of the quadratic model. */
  void step(double[] slope, double[] step) {
    System.arraycopy(slope, 0, step, 0, slope.length);
    int oldest = Math.max(0, learnt - MEMORY);
    for (int lesson = learnt - 1; lesson >= oldest; lesson--) {
      int slot = lesson % MEMORY;
      weights[slot] = dot(moves[slot], step) / overlap[slot];
      add(step, -weights[slot], drops[slot]);
    }
    for (int index = 0; index < step.length; index++) {
      step[index] *= scale;
    }
    for (int lesson = oldest; lesson < learnt; lesson++) {
      int slot = lesson % MEMORY;
      add(step, weights[slot] - dot(drops[slot], step) / overlap[slot], moves[slot]);
    }
  }

  static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int index = 0; index < one.length; index++) {
      sum += one[index] * other[index];
    }
    return sum;
  }

  private static void add(double[] sum, double times, double[] term) {
    for (int index = 0; index < sum.length; index++) {
      sum[index] += times * term[index];
    }
  }
}
