package dev.taut.problem.windows.feasibility;

import java.util.ArrayList;
import java.util.List;

/** How to split the search at a late job. Every feasible order survives in some branch. */
public enum FitBranching {
  /**
   * The paper's Algorithm 2. The last job of the late job's block ends too late for any job but
   * those of the generating set, which are due later. Each branch makes one of them wait.
   */
  GENERATING_SET {
    @Override
    List<List<Window>> branches(Ticks ticks, TickDispatch run, int late) {
      int critical = run.order[late];
      long after = ticks.release()[critical] + ticks.duration()[critical];
      List<List<Window>> branches = new ArrayList<>();
      for (int at = late; run.followsAtOnce(at); at--) {
        int job = run.order[at - 1];
        if (ticks.due()[job] >= run.end[late]) {
          long release = Math.max(after, run.end[late] - ticks.duration()[job]);
          branches.add(List.of(new Window(job, release, ticks.due()[job])));
        }
      }
      return branches;
    }
  },

  /**
   * Carlier's rule. The last job of the generating set does not fit among the jobs that follow it
   * up to the late one, so it goes after them all or before them all. So does any other job that is
   * longer than their slack.
   */
  BEFORE_OR_AFTER {
    @Override
    List<List<Window>> branches(Ticks ticks, TickDispatch run, int late) {
      long due = ticks.due()[run.order[late]];
      long release = Long.MAX_VALUE;
      long work = 0;
      int first = late + 1;
      do {
        first--;
        release = Math.min(release, ticks.release()[run.order[first]]);
        work += ticks.duration()[run.order[first]];
      } while (run.followsAtOnce(first) && ticks.due()[run.order[first - 1]] <= due);
      if (!run.followsAtOnce(first)) {
        return List.of();
      }
      List<Window> forced = new ArrayList<>();
      for (int at = 0; at < ticks.count(); at++) {
        int job = run.order[at];
        long duration = ticks.duration()[job];
        if ((at < first - 1 || at > late) && release + work + duration > due) {
          Window window = Window.of(ticks, job);
          if (window.release() + duration + work > due && window.release() < release + work) {
            forced.add(new Window(job, release + work, window.due()));
          } else if (release + work + duration > window.due() && window.due() > due - work) {
            forced.add(new Window(job, window.release(), due - work));
          }
        }
      }
      Window outer = Window.of(ticks, run.order[first - 1]);
      List<Window> after = new ArrayList<>(forced);
      after.add(new Window(outer.job(), release + work, outer.due()));
      forced.add(new Window(outer.job(), outer.release(), due - work));
      return List.of(after, forced);
    }
  };

  /** A job's window in ticks. */
  record Window(int job, long release, long due) {
    static Window of(Ticks ticks, int job) {
      return new Window(job, ticks.release()[job], ticks.due()[job]);
    }
  }

  /** Returns the narrower windows of each branch, for the late job at this position of the run. */
  abstract List<List<Window>> branches(Ticks ticks, TickDispatch run, int late);
}
