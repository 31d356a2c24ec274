package dev.taut.problem.windows.feasibility;

import dev.taut.check.Conclusion;
import dev.taut.check.Rejection;
import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.document.Numbers;
import dev.taut.document.Words;
import dev.taut.problem.windows.WindowsInstance;
import dev.taut.problem.windows.WindowsInstance.Job;
import dev.taut.problem.windows.timing.Jobs;
import dev.taut.solver.Context;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Jobs that fit their windows in no order. A few of them can be rechecked by trying every set. */
public record Clash(List<Job> jobs) {
  public static final String KIND = "clash";
  private static final int MOST_RECHECKED = 16;
  private static final int MOST_NAMED = 12;

  /** Tells the race, with a certificate where there is one. */
  public void report(Context context) {
    Optional<CrowdedStretch> overload = CrowdedStretch.find(Jobs.of(jobs, 1));
    if (overload.isPresent()) {
      context.certify(CrowdedStretch.KIND, overload.get().evidence());
    } else if (jobs.size() <= MOST_RECHECKED) {
      List<Node> ids = jobs.stream().<Node>map(job -> Node.of(job.id())).toList();
      context.certify(KIND, Node.object().put("jobs", new Node.Arr(ids)).build());
    } else {
      context.claimInfeasible(reason());
    }
  }

  /** Checks the evidence, by finding the earliest end of every set of its jobs. */
  public static Conclusion recheck(WindowsInstance instance, Fields evidence) {
    Set<String> ids = new HashSet<>(evidence.texts("jobs"));
    List<Job> jobs = instance.jobs().stream().filter(job -> ids.contains(job.id())).toList();
    Rejection.unless(
        jobs.size() == ids.size(), () -> "the clash names a job that is not in the instance");
    Rejection.unless(
        jobs.size() <= MOST_RECHECKED, () -> "a clash has at most " + MOST_RECHECKED + " jobs");
    Ticks ticks = Ticks.of(Jobs.of(jobs, 1));
    long[] earliestEnd = new long[1 << jobs.size()];
    for (int set = 1; set < earliestEnd.length; set++) {
      earliestEnd[set] = Long.MAX_VALUE;
      for (int last = 0; last < jobs.size(); last++) {
        long before = earliestEnd[set & ~(1 << last)];
        if ((set >> last & 1) == 1 && before < Long.MAX_VALUE) {
          long end = Math.max(before, ticks.release()[last]) + ticks.duration()[last];
          earliestEnd[set] =
              end > ticks.due()[last] ? earliestEnd[set] : Math.min(earliestEnd[set], end);
        }
      }
    }
    Rejection.unless(
        earliestEnd[earliestEnd.length - 1] == Long.MAX_VALUE,
        () -> "the jobs of the clash do fit");
    return Conclusion.infeasible(new Clash(jobs).reason());
  }

  /** Returns, say, <code>jobs "a", "b" and "c"</code>. */
  static String names(List<Job> jobs) {
    List<String> names =
        new ArrayList<>(jobs.stream().limit(MOST_NAMED).map(job -> Words.quote(job.id())).toList());
    if (jobs.size() > MOST_NAMED) {
      names.add((jobs.size() - MOST_NAMED) + " more");
    }
    String last = names.remove(names.size() - 1);
    return names.isEmpty() ? "job " + last : "jobs " + String.join(", ", names) + " and " + last;
  }

  private String reason() {
    double from = jobs.stream().mapToDouble(Job::release).min().orElseThrow();
    double to = jobs.stream().mapToDouble(Job::due).max().orElseThrow();
    return names(jobs)
        + " must run between "
        + Numbers.exact(from)
        + " and "
        + Numbers.exact(to)
        + ", but in every order one of them is late, even at their minimum durations; widen a window or lower a minDuration";
  }
}
