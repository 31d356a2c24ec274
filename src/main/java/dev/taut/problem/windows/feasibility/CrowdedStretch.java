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
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * A stretch of time that is too short for the jobs whose windows lie inside it. There is one
 * exactly when the jobs do not fit even with preemption.
 */
public record CrowdedStretch(double from, double to) {
  public static final String KIND = "overload";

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
    for (int job : jobs.sortedBy(each -> -jobs.release[each])) {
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

  /** Checks the evidence in exact decimals. */
  public static Conclusion recheck(WindowsInstance instance, Fields evidence) {
    double from = evidence.number("from");
    double to = evidence.number("to");
    Rejection.unless(Double.isFinite(from) && Double.isFinite(to), () -> "the stretch has no end");
    List<Job> inside =
        instance.jobs().stream().filter(job -> job.release() >= from && job.due() <= to).toList();
    Optional<Job> timeless =
        inside.stream().filter(job -> job.maxDuration().orElse(1) == 0).findFirst();
    if (timeless.isPresent()) {
      return Conclusion.infeasible(
          "job "
              + Words.quote(timeless.get().id())
              + " must take some time, but its maxDuration is 0; raise it");
    }
    BigDecimal room = BigDecimal.valueOf(to).subtract(BigDecimal.valueOf(from));
    Optional<Job> tooLong = inside.stream().filter(job -> exceeds(List.of(job), room)).findFirst();
    List<Job> culprits = tooLong.map(List::of).orElse(inside);
    Rejection.unless(
        !inside.isEmpty() && exceeds(culprits, room), () -> "the stretch can hold its jobs");
    boolean one = culprits.size() == 1;
    return Conclusion.infeasible(
        Clash.names(culprits)
            + " must run between "
            + Numbers.exact(from)
            + " and "
            + Numbers.exact(to)
            + ", a stretch of "
            + plain(room)
            + (one ? ", but needs " : ", but need ")
            + (work(culprits).compareTo(room) > 0 ? "at least " : "more than ")
            + plain(work(culprits))
            + (one
                ? "; widen its window or lower its minDuration"
                : "; widen a window or lower a minDuration"));
  }

  private static boolean exceeds(List<Job> jobs, BigDecimal room) {
    int excess = work(jobs).compareTo(room);
    return excess > 0 || (excess == 0 && jobs.stream().anyMatch(job -> job.minDuration() == 0));
  }

  private static BigDecimal work(List<Job> jobs) {
    return jobs.stream()
        .map(job -> BigDecimal.valueOf(job.minDuration()))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static String plain(BigDecimal time) {
    return time.stripTrailingZeros().toPlainString();
  }
}
