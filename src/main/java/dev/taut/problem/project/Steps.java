package dev.taut.problem.project;

import dev.taut.check.Decimals;
import dev.taut.document.Faults;
import dev.taut.document.Numbers;
import dev.taut.document.Place;
import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;

/** Works out a project's step, or checks the one that was given. */
final class Steps {
  private static final BigDecimal FINEST_DEFAULT = new BigDecimal("0.000001");

  private final Faults faults = new Faults();
  private final boolean given;
  private BigDecimal step;

  private Steps(OptionalDouble wanted) {
    given = wanted.isPresent();
    if (given && !faults.positive(Place.top("step"), wanted.getAsDouble())) {
      faults.raise();
    }
    step = Decimals.of(wanted.orElse(1));
  }

  /** Returns the step of jobs whose values are otherwise sound. */
  static double settle(List<Job> jobs, OptionalDouble deadline, OptionalDouble wanted) {
    Steps steps = new Steps(wanted);
    steps.limit(Place.top("deadline"), deadline.orElse(0));
    for (int at = 0; at < jobs.size(); at++) {
      steps.job(at, jobs.get(at));
    }
    steps.faults.raise();
    return steps.step.doubleValue();
  }

  private void job(int at, Job job) {
    for (int mode = 0; mode < job.modes().size(); mode++) {
      onSteps(
          Validation.modePlace(at, job, mode).child("duration"), job.modes().get(mode).duration());
    }
    onSteps(Place.job(at, "minDuration"), job.minDuration().orElse(0));
    onSteps(Place.job(at, "target"), job.target());
    limit(Place.job(at, "release"), job.release());
    limit(Place.job(at, "due"), job.due().orElse(0));
    job.links().forEach(link -> limit(Place.job(at, "after"), link.lag()));
  }

  /** A limit between two given steps is as good as the one on its strict side. */
  private void limit(Place place, double time) {
    if (!given) {
      onSteps(place, time);
    }
  }

  private void onSteps(Place place, double time) {
    BigDecimal common = time == 0 ? step : Decimals.divisor(step, Decimals.of(time));
    if (given && common.compareTo(step) != 0) {
      faults.add(
          place,
          Numbers.exact(time) + " is no multiple of the step, " + step.toPlainString(),
          "round it, or use a step that divides it");
    } else if (!given && common.compareTo(FINEST_DEFAULT) < 0) {
      faults.add(
          place,
          Numbers.exact(time) + " would need a step finer than 1e-6",
          "round it, use a smaller unit of time, or give a \"step\" that divides every duration");
    } else {
      step = common;
    }
  }
}
