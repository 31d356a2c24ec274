package dev.taut.problem.multiprocessor.search;

/** A change to the priorities. Applying it again with the positions exchanged undoes it. */
enum PriorityMove {
  /** Two jobs trade places. */
  SWAP {
    @Override
    void apply(Priorities priorities, int from, int to) {
      priorities.swap(from, to);
    }
  },

  /** One job moves, and those in between close up. */
  SHIFT {
    @Override
    void apply(Priorities priorities, int from, int to) {
      int step = Integer.signum(to - from);
      for (int position = from; position != to; position += step) {
        priorities.swap(position, position + step);
      }
    }
  };

  abstract void apply(Priorities priorities, int from, int to);
}
