package dev.taut.problem.project.search;

import java.util.SplittableRandom;

/** Random changes to an activity list that keep its precedences. */
final class ListMoves {
  private final SearchSpace space;
  private final SplittableRandom random;
  private final int[] marks;
  private int stamp;

  ListMoves(SearchSpace space, SplittableRandom random) {
    this.space = space;
    this.random = random;
    marks = new int[space.count];
  }

  /** Moves the job at a place by at most so many places, and returns where it ends up. */
  int shift(ActivityList list, int from, int reach) {
    int[] order = list.order;
    int job = order[from];
    stamp++;
    mark(space.precedences.before, job);
    mark(space.precedences.after, job);
    int first = from;
    while (first > 0 && from - first < reach && marks[order[first - 1]] != stamp) {
      first--;
    }
    int last = from;
    while (last < order.length - 1 && last - from < reach && marks[order[last + 1]] != stamp) {
      last++;
    }
    if (first == last) {
      return from;
    }
    int to = random.nextInt(first, last);
    to += to >= from ? 1 : 0;
    move(order, from, to);
    return to;
  }

  /** Lets the job at a place change places with a near one, as far as their precedences allow. */
  void swap(ActivityList list, int from, int reach) {
    int to = shift(list, from, reach);
    int direction = Integer.signum(from - to);
    int at = to + direction;
    int job = list.order[at];
    stamp++;
    mark(direction > 0 ? space.precedences.after : space.precedences.before, job);
    int place = at;
    while (place != from && marks[list.order[place + direction]] != stamp) {
      place += direction;
    }
    move(list.order, at, place);
  }

  /** Shifts or swaps the job at a place, more often by a few places than by many. */
  void nudge(ActivityList list, int from) {
    int reach = 1 + (int) Math.pow(space.count, random.nextDouble(0.3, 1));
    if (random.nextBoolean()) {
      shift(list, from, reach);
    } else {
      swap(list, from, reach);
    }
  }

  /** Gives a job that has a choice another mode or duration, and returns the job. */
  int rechoose(ActivityList list) {
    int job = space.flexible[random.nextInt(space.flexible.length)];
    long[] longest = space.network.longest[job];
    if (longest.length > 1) {
      list.mode[job] = (list.mode[job] + random.nextInt(1, longest.length)) % longest.length;
      list.length[job] = longest[list.mode[job]];
    } else {
      long shortest = space.network.shortest[job][0];
      // Any size of change is as likely as ten times that size, whatever the step.
      long change = (long) Math.pow(2.0 * (double) (longest[0] - shortest), random.nextDouble());
      boolean grows =
          list.length[job] == shortest || (list.length[job] < longest[0] && random.nextBoolean());
      list.length[job] =
          Math.max(shortest, Math.min(longest[0], list.length[job] + (grows ? change : -change)));
    }
    return job;
  }

  /** Two-point crossover: the father fills a stretch of the mother's list in his own order. */
  void cross(ActivityList mother, ActivityList father, ActivityList child) {
    int one = random.nextInt(space.count + 1);
    int other = random.nextInt(space.count + 1);
    stamp++;
    int filled = inherit(mother, child, 0, Math.min(one, other));
    filled = inherit(father, child, filled, Math.max(one, other));
    inherit(mother, child, filled, space.count);
    child.makespan = Math.max(mother.makespan, father.makespan);
    System.arraycopy(mother.time, 0, child.time, 0, child.time.length);
  }

  private int inherit(ActivityList parent, ActivityList child, int from, int to) {
    int filled = from;
    for (int at = 0; filled < to; at++) {
      int job = parent.order[at];
      if (marks[job] != stamp) {
        marks[job] = stamp;
        child.order[filled++] = job;
        child.mode[job] = parent.mode[job];
        child.length[job] = parent.length[job];
      }
    }
    return filled;
  }

  private void mark(Precedences.Side side, int job) {
    for (int arc = side.first[job]; arc < side.first[job + 1]; arc++) {
      marks[side.job(arc)] = stamp;
    }
  }

  private static void move(int[] order, int from, int to) {
    int job = order[from];
    if (from < to) {
      System.arraycopy(order, from + 1, order, from, to - from);
    } else {
      System.arraycopy(order, to, order, to + 1, from - to);
    }
    order[to] = job;
  }
}
