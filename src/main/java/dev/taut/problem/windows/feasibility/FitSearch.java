package dev.taut.problem.windows.feasibility;

import dev.taut.problem.windows.feasibility.FitBranching.Window;
import dev.taut.problem.windows.timing.Jobs;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Finds an order that meets every window at the minimum durations, or proves that there is none: a
 * depth-first branch and bound on due-date dispatching, pruned by the preemptive schedule.
 */
final class FitSearch {
  /** How a search ended. */
  enum Verdict {
    FITS,
    IMPOSSIBLE,
    STOPPED
  }

  private record Choice(int undoDepth, Iterator<List<Window>> branches) {}

  private final Ticks ticks;
  private final TickDispatch dispatch;
  private final FitBranching branching;
  private final Deque<Window> undo = new ArrayDeque<>();
  private final Deque<Choice> choices = new ArrayDeque<>();
  private long lastConflict;
  private int troubled;

  FitSearch(Jobs jobs, FitBranching branching) {
    this.branching = branching;
    ticks = Ticks.of(jobs);
    dispatch = new TickDispatch(ticks);
  }

  /**
   * Searches, and asks before every node but the first whether to go on. It resumes after a stop.
   */
  Verdict run(BooleanSupplier proceed) {
    while (true) {
      int overloaded = dispatch.lateDespitePreemption();
      if (overloaded >= 0) {
        lastConflict = ticks.due()[overloaded];
        troubled = choices.isEmpty() ? overloaded : troubled;
      } else {
        dispatch.unbroken();
        int late = lateNearestConflict();
        if (late < 0) {
          return Verdict.FITS;
        }
        troubled = dispatch.order[late];
        choices.push(new Choice(undo.size(), branching.branches(ticks, dispatch, late).iterator()));
      }
      if (!enterNextBranch()) {
        return Verdict.IMPOSSIBLE;
      }
      if (!proceed.getAsBoolean()) {
        return Verdict.STOPPED;
      }
    }
  }

  /** Returns the order that fits, after {@link Verdict#FITS}. */
  int[] order() {
    return dispatch.order.clone();
  }

  /** Returns the late job on which it last branched. */
  int troubled() {
    return troubled;
  }

  /** Staying with one conflict keeps the search from retrying it under unrelated choices. */
  private int lateNearestConflict() {
    int chosen = -1;
    long nearest = Long.MAX_VALUE;
    long latest = 0;
    for (int at = 0; at < ticks.count(); at++) {
      long due = ticks.due()[dispatch.order[at]];
      long lateness = dispatch.end[at] - due;
      boolean sameBlock = chosen >= 0 && chosen == at - 1 && lateness > latest;
      if (lateness > 0 && (sameBlock || Math.abs(due - lastConflict) < nearest)) {
        chosen = at;
        latest = lateness;
        nearest = Math.min(nearest, Math.abs(due - lastConflict));
      }
    }
    return chosen;
  }

  private boolean enterNextBranch() {
    while (!choices.isEmpty() && !choices.element().branches().hasNext()) {
      choices.pop();
    }
    if (choices.isEmpty()) {
      return false;
    }
    Choice choice = choices.element();
    while (undo.size() > choice.undoDepth()) {
      set(undo.pop());
    }
    for (Window window : choice.branches().next()) {
      undo.push(Window.of(ticks, window.job()));
      set(window);
    }
    return true;
  }

  private void set(Window window) {
    ticks.release()[window.job()] = window.release();
    ticks.due()[window.job()] = window.due();
  }
}
