package dev.taut.problem.multiprocessor.search;

/** The cost of a lane's load: the time by which it passes the target. */
record LaneExcess(long target) {
  double of(long load) {
    return (double) Math.max(0, load - target);
  }
}
