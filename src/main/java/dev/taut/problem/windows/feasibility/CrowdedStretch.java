package dev.taut.problem.windows.feasibility;

import dev.taut.document.Node;
import dev.taut.problem.windows.timing.Jobs;
import java.util.Optional;

/**
 * A stretch of time that is too short for the jobs whose windows lie inside it. There is one
 * exactly when the jobs do not fit even with preemption.
 */
public record CrowdedStretch(double from, double to) {
  /** Returns a short overloaded stretch of these jobs, if there is any. */
  public static Optional<CrowdedStretch> find(Jobs jobs) {
    Ticks ticks = Ticks.of(jobs);
    for (int job = 0; job < jobs.count; job++) {
      if (ticks.release()[job] + ticks.duration()[job] > ticks.due()[job]) {
        return Optional.of(
            new CrowdedStretch(jobs.source.get(job).release(), jobs.source.get(job).due()));
      }
    }
    int late = new TickDispatch(ticks).lateDespitePreemption();
    if (late < 0) {
      return Optional.empty();
    }
    long work = 0;
    double from = Double.POSITIVE_INFINITY;
    double to = 0;
    for (int job : jobs.sortedBy(each -> -jobs.source.get(each).release())) {
      if (ticks.due()[job] <= ticks.due()[late]) {
        work += ticks.duration()[job];
        from = Math.min(from, jobs.source.get(job).release());
        to = Math.max(to, jobs.source.get(job).due());
        if (ticks.release()[job] + work > ticks.due()[late]) {
          break;
        }
      }
    }
    return Optional.of(new CrowdedStretch(from, to));
  }

  public Node.Obj evidence() {
    return Node.object().put("from", from).put("to", to).build();
  }
}
