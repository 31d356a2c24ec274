package dev.taut.problem.crashing.definition;

import dev.taut.document.Faults;
import dev.taut.problem.Axis;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.check.Margins;
import dev.taut.problem.crashing.check.ShortestDeadline;
import dev.taut.problem.crashing.plan.NonDelay;

/** The deadline, from the shortest that might be met to one at which no job is shortened. */
final class DeadlineAxis implements Axis<CrashingInstance> {
  @Override
  public String name() {
    return "deadline";
  }

  @Override
  public boolean canBeTooTight() {
    return true;
  }

  @Override
  public Range range(CrashingInstance instance) {
    Activities project = Activities.of(instance.withDeadline(Faults.MAX_NUMBER)).fanningOut();
    double lowest = new ShortestDeadline(project, new Margins(project)).needed();
    double highest = NonDelay.byLevel(project, project.longest()).makespan();
    return new Range(
        Math.min(Faults.MAX_NUMBER, project.time(lowest)),
        Math.min(Faults.MAX_NUMBER, project.time(Math.max(lowest, highest))),
        project.isWhole() ? project.tick() : 0);
  }

  @Override
  public CrashingInstance at(CrashingInstance instance, double value) {
    return instance.withDeadline(value);
  }
}
