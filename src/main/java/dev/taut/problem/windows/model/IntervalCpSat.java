package dev.taut.problem.windows.model;

import dev.taut.engine.cp.CpSatEncoding;
import dev.taut.engine.cp.CpSatSolver;
import dev.taut.problem.windows.WindowsInstance;
import dev.taut.solver.Context;
import dev.taut.solver.Parameter;
import java.util.List;
import java.util.Optional;

/** CP-SAT on intervals. Our own searches leave it nothing to add, so it runs only when named. */
public final class IntervalCpSat extends CpSatSolver<WindowsInstance> {
  private static final int MOST_JOBS = 5_000;

  @Override
  public String description() {
    return "CP-SAT on intervals of a fine grid, with tangents for the cost";
  }

  @Override
  public Optional<String> obstacle(WindowsInstance instance) {
    return instance.jobCount() > MOST_JOBS
        ? Optional.of("its model of more than " + MOST_JOBS + " jobs would not fit in memory")
        : Optional.empty();
  }

  @Override
  public double share(WindowsInstance instance) {
    return 0;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Tangents.PIECES);
  }

  @Override
  protected CpSatEncoding encode(WindowsInstance instance, Context context) {
    return new IntervalEncoding(Sketch.of(instance, context.parameters()), context.bestSchedule());
  }
}
