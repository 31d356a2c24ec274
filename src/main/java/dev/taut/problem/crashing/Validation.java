package dev.taut.problem.crashing;

import dev.taut.document.Faults;
import dev.taut.document.Numbers;
import dev.taut.document.Place;
import dev.taut.document.Predecessors;
import dev.taut.problem.crashing.CrashingInstance.Job;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** The rules that make an instance valid. Each fault names its place and its fix. */
final class Validation {
  private Validation() {}

  static void checkDeadline(double deadline) {
    Faults faults = new Faults();
    faults.nonNegative(Place.top("deadline"), deadline);
    faults.raise();
  }

  static void check(OptionalInt machines, double deadline, List<Job> jobs) {
    Faults faults = new Faults();
    machines.ifPresent(faults::machines);
    faults.nonNegative(Place.top("deadline"), deadline);
    Map<String, Integer> index = faults.ids(jobs, Job::id);
    for (int at = 0; at < jobs.size(); at++) {
      checkDurations(faults, at, jobs.get(at));
      checkPrice(faults, at, jobs.get(at));
    }
    Predecessors.check(faults, index, jobs, Job::id, Job::after, "remove one of these links");
    faults.raise();
  }

  private static void checkDurations(Faults faults, int at, Job job) {
    boolean minimum = faults.nonNegative(Place.job(at, "minDuration"), job.minDuration());
    boolean maximum = faults.nonNegative(Place.job(at, "maxDuration"), job.maxDuration());
    if (minimum && maximum && job.minDuration() > job.maxDuration()) {
      faults.add(
          Place.job(at, "minDuration"),
          Numbers.exact(job.minDuration())
              + " is above the maximum duration, "
              + Numbers.exact(job.maxDuration()),
          "lower it, or raise the maximum");
    }
    job.baseDuration()
        .ifPresent(
            base -> {
              if (faults.nonNegative(Place.job(at, "baseDuration"), base)
                  && base < job.maxDuration()) {
                faults.add(
                    Place.job(at, "baseDuration"),
                    Numbers.exact(base)
                        + " is below the maximum duration, "
                        + Numbers.exact(job.maxDuration()),
                    "raise it, or leave it out");
              }
            });
  }

  private static void checkPrice(Faults faults, int at, Job job) {
    if (job.rate().isPresent() && job.unitCost().isPresent()) {
      faults.add(
          Place.job(at, "rate"),
          "both rate and unitCost are given",
          "keep one: each is the inverse of the other");
    } else if (job.rate().orElse(1) == 0) {
      faults.add(
          Place.job(at, "rate"),
          "a rate of 0 saves no time",
          "use a number above 0; for a job that cannot be shortened, make minDuration equal maxDuration");
    } else {
      job.rate().ifPresent(rate -> faults.positive(Place.job(at, "rate"), rate));
      job.unitCost().ifPresent(cost -> faults.nonNegative(Place.job(at, "unitCost"), cost));
    }
  }
}
