package dev.taut.problem.project.search;

/**
 * The serial schedule generation scheme: each job of a list in turn takes the first place that its
 * precedences, the resources and its rules allow. A rule is the task of the last of its jobs.
 */
final class SerialScheme {
  private final SearchSpace space;
  private final Precedences precedences;
  private final RuleSums rules;
  private final FreeCapacity free;
  private final int[] unplaced;

  SerialScheme(SearchSpace space) {
    this.space = space;
    precedences = space.precedences;
    rules = space.rules;
    free = FreeCapacity.of(space);
    unplaced = new int[rules.count()];
  }

  /** Places the jobs from first to last, each as early as it can be from its given start on. */
  void forward(ActivityList list, long[] earliest) {
    clear();
    for (int job : list.order) {
      long start = precedences.earliestStart(list, job, earliest[job]);
      place(list, job, start, 1, 0);
    }
  }

  /**
   * Places the jobs from last to first, each as late as it can be up to its given end. It heeds no
   * release, so starts may fall below 0.
   *
   * @param last at least each of the given ends
   */
  void backward(ActivityList list, long[] latest, long last) {
    clear();
    for (int at = list.order.length - 1; at >= 0; at--) {
      int job = list.order[at];
      place(list, job, last - precedences.latestEnd(list, job, latest[job]), -1, last);
    }
  }

  private void clear() {
    free.clear();
    for (int rule = 0; rule < unplaced.length; rule++) {
      unplaced[rule] = rules.jobs[rule].length;
    }
  }

  /** The profile's time runs from the origin in the given direction. */
  private void place(ActivityList list, int job, long from, int direction, long origin) {
    int mode = list.mode[job];
    long length = list.length[job];
    boolean loads = length > 0 && space.uses.words[job][mode].length > 0;
    int[] own = rules.timed[job];
    for (int rule : own) {
      unplaced[rule]--;
    }
    long at = from;
    long shift;
    do {
      at = loads ? free.firstFit(job, mode, at, length) : at;
      list.startAt(job, direction > 0 ? at : origin - at - length);
      shift = 0;
      for (int next = 0; next < own.length && shift <= 0; next++) {
        shift = unplaced[own[next]] == 0 ? rules.shift(own[next], list, job, direction) : 0;
      }
      at += Math.max(0, shift);
    } while (shift > 0);
    if (loads) {
      free.reserve(job, mode, at, length);
    }
  }
}
