package dev.taut.problem.windows.check;

import dev.taut.check.Conclusion;
import dev.taut.check.Decimals;
import dev.taut.check.Rejection;
import dev.taut.document.Fields;
import dev.taut.document.Numbers;
import dev.taut.document.Words;
import dev.taut.problem.windows.WindowsInstance;
import dev.taut.problem.windows.WindowsInstance.Job;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The certificates that the jobs do not fit, rechecked in exact decimals. */
public final class NoFit {
  /** A stretch of time that is too short for the jobs whose windows lie inside it. */
  public static final String OVERLOAD = "overload";

  /** A few jobs that fit their windows in no order. */
  public static final String CLASH = "clash";

  public static final int LARGEST_CLASH = 16;
  private static final int MOST_NAMED = 12;

  private NoFit() {}

  static Conclusion recheckOverload(List<Job> jobs, Fields evidence) {
    double from = evidence.number("from");
    double to = evidence.number("to");
    Rejection.unless(Double.isFinite(from) && Double.isFinite(to), () -> "the stretch has no end");
    List<Job> inside =
        jobs.stream().filter(job -> job.release() >= from && job.due() <= to).toList();
    Optional<Job> timeless = inside.stream().filter(NoFit::isTimeless).findFirst();
    if (timeless.isPresent()) {
      return Conclusion.infeasible(
          names(List.of(timeless.get()))
              + " must take some time, but its maxDuration is 0; raise it");
    }
    BigDecimal room = Decimals.of(to).subtract(Decimals.of(from));
    Optional<Job> tooLong = inside.stream().filter(job -> exceeds(List.of(job), room)).findFirst();
    List<Job> culprits = tooLong.map(List::of).orElse(inside);
    Rejection.unless(
        !inside.isEmpty() && exceeds(culprits, room), () -> "the stretch can hold its jobs");
    boolean one = culprits.size() == 1;
    return Conclusion.infeasible(
        mustRun(culprits, from, to)
            + ", a stretch of "
            + plain(room)
            + (one ? ", but needs " : ", but need ")
            + (work(culprits).compareTo(room) > 0 ? "at least " : "more than ")
            + plain(work(culprits))
            + (one
                ? "; widen its window or lower its minDuration"
                : "; widen a window or lower a minDuration"));
  }

  static Conclusion recheckClash(WindowsInstance instance, Fields evidence) {
    Set<String> ids = new HashSet<>(evidence.texts("jobs"));
    List<Job> jobs = instance.jobs().stream().filter(job -> ids.contains(job.id())).toList();
    Rejection.unless(
        jobs.size() == ids.size(), () -> "the clash names a job that is not in the instance");
    Rejection.unless(
        jobs.size() <= LARGEST_CLASH, () -> "a clash has at most " + LARGEST_CLASH + " jobs");
    Rejection.unless(
        jobs.stream().anyMatch(NoFit::isTimeless) || !fit(jobs),
        () -> "the jobs of the clash do fit");
    return Conclusion.infeasible(clashReason(jobs));
  }

  /** Tells a planner that these jobs fit in no order. */
  public static String clashReason(List<Job> jobs) {
    double from = jobs.stream().mapToDouble(Job::release).min().orElseThrow();
    double to = jobs.stream().mapToDouble(Job::due).max().orElseThrow();
    return mustRun(jobs, from, to)
        + ", but in every order one of them is late, even at their minimum durations; widen a window or lower a minDuration";
  }

  /** Finds the earliest end of every set of the jobs, or null where the set does not fit. */
  private static boolean fit(List<Job> jobs) {
    List<BigDecimal> release = jobs.stream().map(job -> Decimals.of(job.release())).toList();
    List<BigDecimal> due = jobs.stream().map(job -> Decimals.of(job.due())).toList();
    List<BigDecimal> least = jobs.stream().map(job -> Decimals.of(job.minDuration())).toList();
    // A job with no minimum takes an instant, and a hundred of them fit in any gap in the data.
    int digits =
        List.of(release, due, least).stream()
            .flatMap(List::stream)
            .mapToInt(BigDecimal::scale)
            .reduce(0, Math::max);
    BigDecimal instant = BigDecimal.valueOf(1, digits + 2);
    @Nullable BigDecimal[] earliestEnd = new BigDecimal[1 << jobs.size()];
    earliestEnd[0] = BigDecimal.ZERO;
    for (int set = 0; set < earliestEnd.length; set++) {
      BigDecimal free = earliestEnd[set];
      for (int next = 0; free != null && next < jobs.size(); next++) {
        int larger = set | 1 << next;
        if (larger != set) {
          BigDecimal end = free.max(release.get(next)).add(least.get(next).max(instant));
          BigDecimal known = earliestEnd[larger];
          if (end.compareTo(known == null ? due.get(next) : known.min(due.get(next))) <= 0) {
            earliestEnd[larger] = end;
          }
        }
      }
    }
    return earliestEnd[earliestEnd.length - 1] != null;
  }

  private static boolean isTimeless(Job job) {
    return job.maxDuration().orElse(1) == 0;
  }

  private static boolean exceeds(List<Job> jobs, BigDecimal room) {
    int excess = work(jobs).compareTo(room);
    return excess > 0 || (excess == 0 && jobs.stream().anyMatch(job -> job.minDuration() == 0));
  }

  private static BigDecimal work(List<Job> jobs) {
    return jobs.stream()
        .map(job -> Decimals.of(job.minDuration()))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static String mustRun(List<Job> jobs, double from, double to) {
    return names(jobs) + " must run between " + Numbers.exact(from) + " and " + Numbers.exact(to);
  }

  /** Returns, say, <code>jobs "a", "b" and "c"</code>. */
  private static String names(List<Job> jobs) {
    List<String> names =
        new ArrayList<>(jobs.stream().limit(MOST_NAMED).map(job -> Words.quote(job.id())).toList());
    if (jobs.size() > MOST_NAMED) {
      names.add((jobs.size() - MOST_NAMED) + " more");
    }
    String last = names.remove(names.size() - 1);
    return names.isEmpty() ? "job " + last : "jobs " + String.join(", ", names) + " and " + last;
  }

  private static String plain(BigDecimal time) {
    return time.stripTrailingZeros().toPlainString();
  }
}
