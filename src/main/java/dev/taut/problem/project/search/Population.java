package dev.taut.problem.project.search;

import java.util.SplittableRandom;

/**
 * A steady-state genetic search on activity lists, each justified. A child is dropped if a better
 * member lies within a radius of it, and the radius shrinks to 0 over an epoch.
 */
final class Population {
  private static final int MOST_SHIFTS = 6;

  /** Where every job's end counts, a change must be small to have a chance. */
  private static final int MOST_NEAR_MOVES = 3;

  /** The first radius, as a share of the first members' mean distance. */
  private static final double RADIUS = 0.25;

  private final SearchSpace space;
  private final ListDecoder decoder;
  private final BestList best;
  private final SplittableRandom random;
  private final ListMoves moves;

  private final ActivityList[] members;
  private ActivityList child;
  private int worst;

  Population(
      SearchSpace space, ListDecoder decoder, BestList best, SplittableRandom random, int size) {
    this.space = space;
    this.decoder = decoder;
    this.best = best;
    this.random = random;
    moves = new ListMoves(space, random);

    members = new ActivityList[size];
    child = new ActivityList(space.count);
  }

  void evolve(Founders founders, Epoch epoch) {
    double radius = 0;
    for (int at = 0; at < members.length; at++) {
      if (!epoch.next()) {
        return;
      }
      members[at] = founders.draw();
      best.keep(members[at]);
      radius += RADIUS * (double) distance(members[at], members[at / 2]) / members.length;
    }
    findWorst();
    boolean joined = false;
    while (epoch.next()) {
      if (!joined && epoch.progress() > 0.7) {
        joined = true;
        best.fetch(decoder);
        child.copy(best.list);
      } else {
        breed();
      }
      if (!members[worst].isBetterThan(child)) {
        best.keep(child);
        decoder.sorter.byTime(child, false);
        admit(radius * (1 - epoch.progress()));
      }
    }
  }

  private void breed() {
    moves.cross(
        members[random.nextInt(members.length)], members[random.nextInt(members.length)], child);
    for (int left = random.nextInt((space.paysForLateness ? MOST_NEAR_MOVES : MOST_SHIFTS) + 1);
        left > 0;
        left--) {
      if (random.nextInt(2 * space.count) < space.flexible.length) {
        moves.rechoose(child);
      } else if (space.paysForLateness) {
        moves.nudge(child, random.nextInt(space.count));
      } else {
        moves.shift(child, random.nextInt(space.count), space.count);
      }
    }
    if (space.paysForLateness || random.nextBoolean()) {
      decoder.forward(child);
      if (!space.paysForLateness) {
        decoder.pack(child, true);
      }
    } else {
      decoder.backward(child);
      decoder.pack(child, false);
    }
    ActivityList last = members[worst];
    // More passes pay only for a child that is nearly good enough.
    if (child.breach <= last.breach + 1 && child.objective <= last.objective + 1) {
      decoder.justify(child, 3);
    }
  }

  /** The child takes the place of the worst member near it, or else of the worst of all. */
  private void admit(double radius) {
    int leaving = -1;
    for (int at = 0; at < members.length; at++) {
      if (isNear(members[at], (long) radius)) {
        if (members[at].isBetterThan(child)) {
          return;
        }
        if (leaving >= 0) {
          members[at].breach = Double.POSITIVE_INFINITY;
        } else {
          leaving = at;
        }
      }
    }
    leaving = leaving < 0 ? worst : leaving;
    ActivityList spare = members[leaving];
    members[leaving] = child;
    child = spare;
    findWorst();
  }

  private boolean isNear(ActivityList member, long radius) {
    long distance = 0;
    for (int job = 0; job < space.count && distance <= radius; job++) {
      distance += Math.abs(member.start(job) - child.start(job));
    }
    return distance <= radius;
  }

  private long distance(ActivityList one, ActivityList other) {
    long distance = 0;
    for (int job = 0; job < space.count; job++) {
      distance += Math.abs(one.start(job) - other.start(job));
    }
    return distance;
  }

  private void findWorst() {
    for (int at = 0; at < members.length; at++) {
      worst = members[worst].isBetterThan(members[at]) ? at : worst;
    }
  }
}
