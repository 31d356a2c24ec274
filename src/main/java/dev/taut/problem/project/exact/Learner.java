package dev.taut.problem.project.exact;

import dev.taut.document.Node;
import dev.taut.problem.project.check.Atoms;
import dev.taut.problem.project.check.Constraints;
import dev.taut.problem.project.check.Network;
import dev.taut.problem.project.check.Placement;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** One search by lazy clause generation. Its limit on the objective can only tighten. */
final class Learner {
  /** A cycle of lags creeps a tick at a time, and must not fill the memory. */
  static final int MOST_ENTRIES = 2_000_000;

  private static final int RESTART_FAILURES = 100;

  /** How a stretch of searching ended. */
  enum Verdict {
    FOUND,
    REFUTED,
    OPEN
  }

  private final Network network;
  private final Constraints model;
  private final BooleanSupplier proceed;
  private final Trail trail;
  private final ProofLog log;
  private final Nogoods nogoods;
  private final AtomActivity activity;
  private final Analysis analysis;
  private final Decisions decisions;
  private final Propagator[][] readers;
  private final Deque<Propagator> waiting = new ArrayDeque<>();
  private int propagated;
  private boolean refuted;
  private boolean stuck;
  private long below;
  private long failures;
  private long restartAt = RESTART_FAILURES;
  private int restarts = 1;

  /**
   * Sets the search up.
   *
   * @param more limits beside the model's
   * @param proceed is asked often whether to go on
   */
  Learner(
      Network network,
      Constraints model,
      List<Constraints.Limit> more,
      ProofLog log,
      BooleanSupplier proceed) {
    this.network = network;
    this.model = model;
    this.log = log;
    this.proceed = proceed;
    trail = new Trail(model.lows());
    below = trail.high(model.objective) + 1;
    nogoods = new Nogoods(trail, log);
    activity = new AtomActivity(trail);
    analysis = new Analysis(trail, activity, log);
    decisions = new Decisions(network, model, trail, activity);
    model.nogoods.forEach(nogood -> refuted |= !nogoods.give(nogood));
    Stream.concat(model.limits.stream(), more.stream())
        .forEach(limit -> waiting.add(new LimitPropagator(limit, trail)));
    model.capacities.forEach(resource -> waiting.add(new TimetablePropagator(resource, trail)));
    int[] count = new int[trail.low.length];
    waiting.forEach(each -> each.readsLowsOf(variable -> count[variable]++));
    readers = new Propagator[count.length][];
    Arrays.setAll(readers, variable -> new Propagator[count[variable]]);
    waiting.forEach(
        each -> each.readsLowsOf(variable -> readers[variable][--count[variable]] = each));
  }

  /** From now on, looks only for an objective below this value. */
  void limit(long value) {
    if (value < below) {
      below = Math.max(0, value);
      assume(Atoms.atMost(model.objective, below - 1));
    }
  }

  /** From now on, takes the atom as given. */
  void assume(long atom) {
    backTo(0);
    refuted |= !trail.set(atom, null, 0);
  }

  long below() {
    return below;
  }

  long failures() {
    return failures;
  }

  /** Returns whether it has given up for good, on a chain of conclusions too long to keep. */
  boolean isStuck() {
    return stuck;
  }

  void guideBy(Placement placement) {
    decisions.guideBy(placement);
  }

  Optional<Node.Obj> proof() {
    return log.evidence(below);
  }

  /** Returns the schedule that was just found. */
  Placement found() {
    return new Placement(
        network,
        Stream.of(model.start).mapToLong(trail::least).toArray(),
        Stream.of(model.end).mapToLong(trail::least).toArray(),
        Stream.of(model.mode).mapToInt(mode -> (int) trail.least(mode) - 1).toArray());
  }

  /** Searches on for at most so many failures. After a find, tighten the limit before going on. */
  Verdict search(long allowed) {
    long stopAt = failures + allowed;
    while (!refuted) {
      if (!propagate()) {
        learn();
      } else if (stuck
          || failures >= stopAt
          || !proceed.getAsBoolean()
          || propagated < trail.size) {
        return Verdict.OPEN;
      } else if (failures >= restartAt) {
        backTo(0);
        restartAt = failures + RESTART_FAILURES * luby(++restarts);
      } else if (!decide()) {
        decisions.guideByBounds();
        return Verdict.FOUND;
      }
    }
    return Verdict.REFUTED;
  }

  private boolean decide() {
    if (trail.level == 0) {
      trail.settle();
      propagated = 0;
      nogoods.thinOut();
    }
    long atom = decisions.next();
    if (atom != Atoms.TRUE) {
      trail.level++;
      trail.set(atom, null, 0);
    }
    return atom != Atoms.TRUE;
  }

  private void learn() {
    failures++;
    long[] nogood = trail.level == 0 ? new long[0] : analysis.nogood();
    int step = log.add(nogood);
    activity.decay();
    waiting.forEach(each -> each.waiting = false);
    waiting.clear();
    if (nogood.length > 0) {
      backTo(analysis.jumpTo);
    }
    refuted = nogood.length == 0 || !nogoods.learn(nogood, analysis.levels, step);
  }

  private void backTo(int level) {
    trail.backTo(level);
    activity.backTo(level);
    propagated = Math.min(propagated, trail.size);
  }

  /** Returns false on a failure. It leaves entries unvisited only if it has to stop. */
  private boolean propagate() {
    while (true) {
      while (propagated < trail.size) {
        stuck |= trail.size > MOST_ENTRIES;
        if (stuck || (propagated % 1024 == 1023 && !proceed.getAsBoolean())) {
          return true;
        }
        if (!visit(propagated++)) {
          return false;
        }
      }
      Propagator next = waiting.poll();
      if (next == null) {
        return true;
      }
      next.waiting = false;
      if (!next.propagate()) {
        return false;
      }
    }
  }

  private boolean visit(int entry) {
    int variable = trail.variable[entry];
    for (Propagator reader : readers[variable]) {
      if (reader.isCheap()) {
        if (!reader.propagate()) {
          return false;
        }
      } else if (!reader.waiting) {
        reader.waiting = true;
        waiting.add(reader);
      }
    }
    return nogoods.propagate(variable, trail.old[entry]);
  }

  /** Returns a term of 1, 1, 2, 1, 1, 2, 4, ..., counted from 1. */
  private static long luby(int index) {
    int half = Integer.highestOneBit(index);
    return index == 2 * half - 1 ? half : luby(index - half + 1);
  }
}
