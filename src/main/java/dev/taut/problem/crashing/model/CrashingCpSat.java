package dev.taut.problem.crashing.model;

import dev.taut.engine.cp.CpSatEncoding;
import dev.taut.engine.cp.CpSatSolver;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.bound.SlotGrid;
import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.check.Forest;
import dev.taut.solver.Context;
import java.util.Optional;

/** CP-SAT on the {@link CpSatModel}. */
public final class CrashingCpSat extends CpSatSolver<CrashingInstance> {
  private static final int MOST_JOBS = 20_000;

  @Override
  public String description() {
    return "CP-SAT with an interval per job and the machines' forced idle time";
  }

  @Override
  public Optional<String> obstacle(CrashingInstance instance) {
    return instance.jobCount() > MOST_JOBS
        ? Optional.of("it takes at most " + MOST_JOBS + " jobs")
        : Optional.empty();
  }

  /** On a tree with few ticks, our own branch and bound does better with the time. */
  @Override
  public double share(CrashingInstance instance) {
    if (instance.jobCount() > 300) {
      return 0;
    }
    Activities project = Activities.of(instance).fanningOut();
    boolean tree = new Forest(project).looseLinks().length == 0;
    if (project.isUnlimited()
        || (tree && (SlotGrid.isExact(project, 5_000) || project.jobs() > 30))) {
      return 0;
    }
    return 1;
  }

  @Override
  protected CpSatEncoding encode(CrashingInstance instance, Context context) {
    return new CpSatModel(instance, context);
  }
}
