package dev.taut.problem.windows.exact;

import dev.taut.problem.windows.timing.Jobs;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A decision that one job ends before another starts, and the decisions before it. */
final class PairOrder {
  private final int first;
  private final int second;
  private final @Nullable PairOrder earlier;

  PairOrder(int first, int second, @Nullable PairOrder earlier) {
    this.first = first;
    this.second = second;
    this.earlier = earlier;
  }

  /** Narrows the windows by all the decisions, and returns whether each still holds its job. */
  boolean narrow(Jobs jobs, double[] release, double[] due) {
    List<PairOrder> decisions = new ArrayList<>();
    for (PairOrder decision = this; decision != null; decision = decision.earlier) {
      decisions.add(decision);
    }
    for (int at = decisions.size() - 1; at >= 0; at--) {
      int before = decisions.get(at).first;
      int after = decisions.get(at).second;
      due[before] = Math.min(due[before], due[after] - jobs.shortest[after]);
      release[after] = Math.max(release[after], release[before] + jobs.shortest[before]);
      if (!holds(jobs, before, due[before] - release[before])
          || !holds(jobs, after, due[after] - release[after])) {
        return false;
      }
    }
    return true;
  }

  private static boolean holds(Jobs jobs, int job, double window) {
    return window > 0 && window >= jobs.shortest[job] - jobs.noise;
  }
}
