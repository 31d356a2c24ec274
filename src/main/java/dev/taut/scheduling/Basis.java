package dev.taut.scheduling;

import java.util.Arrays;

/** A circulation, and the tree of tight arcs that hangs from event 0 and fixes the times. */
final class Basis {
  static final int NO_ARC = -1;

  final long[] flow;
  final int[] parentArc;
  final int[] depth;
  final double[] time;

  Basis(int events, int arcs) {
    flow = new long[arcs];
    parentArc = new int[events];
    depth = new int[events];
    time = new double[events];
    Arrays.fill(parentArc, NO_ARC);
  }

  void copy(Basis other) {
    System.arraycopy(other.flow, 0, flow, 0, flow.length);
    System.arraycopy(other.parentArc, 0, parentArc, 0, parentArc.length);
    System.arraycopy(other.depth, 0, depth, 0, depth.length);
    System.arraycopy(other.time, 0, time, 0, time.length);
  }
}
