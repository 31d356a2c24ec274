package dev.taut.problem.project.definition;

import dev.taut.api.InvalidInputException;
import dev.taut.document.Faults;
import dev.taut.problem.Axis;
import dev.taut.problem.project.ProjectInstance;
import dev.taut.problem.project.bound.ProjectBound;
import dev.taut.problem.project.check.Network;
import dev.taut.problem.project.search.GreedySolver;

/** The deadline against the cost, from the shortest that might be met to one that costs nothing. */
final class FinishAxis implements Axis<ProjectInstance> {
  @Override
  public String name() {
    return "deadline";
  }

  @Override
  public boolean canBeTooTight() {
    return true;
  }

  @Override
  public Range range(ProjectInstance instance) {
    Network network =
        Network.of(undated(instance).objective(ProjectInstance.Objective.COST).build());
    long lowest = ProjectBound.leastMakespan(network);
    long highest =
        GreedySolver.cheapestMakespan(network).orElseGet(() -> horizon(instance, network));
    return new Range(
        network.time(lowest), network.time(Math.max(lowest, highest)), instance.step());
  }

  /** A guessed horizon would cut the curve off at an arbitrary point. */
  private static long horizon(ProjectInstance instance, Network undated) {
    if (undated.horizon.isProved()) {
      return undated.horizon.ticks();
    }
    if (instance.deadline().orElse(Faults.MAX_NUMBER) >= Faults.MAX_NUMBER) {
      throw new InvalidInputException(
          "the rules leave no limit on the plan's length that Taut can prove; pass --deadline with the longest to trace");
    }
    return Network.of(instance).horizon.ticks();
  }

  private static ProjectInstance.Builder undated(ProjectInstance instance) {
    ProjectInstance.Builder parts =
        ProjectInstance.builder().step(instance.step()).costPerTime(instance.costPerTime());
    instance.resources().forEach(parts::resource);
    instance.jobs().forEach(parts::job);
    instance.rules().forEach(parts::rule);
    instance.budget().ifPresent(parts::budget);
    return parts;
  }

  @Override
  public ProjectInstance at(ProjectInstance instance, double value) {
    return instance.toBuilder().deadline(value).objective(ProjectInstance.Objective.COST).build();
  }
}
