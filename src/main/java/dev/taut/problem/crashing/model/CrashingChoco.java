package dev.taut.problem.crashing.model;

import dev.taut.engine.cp.ChocoEncoding;
import dev.taut.engine.cp.ChocoSolver;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.solver.Context;
import java.util.Optional;
import org.chocosolver.solver.Model;

/** Choco on the {@link ChocoModel}. */
public final class CrashingChoco extends ChocoSolver<CrashingInstance> {
  private static final int MOST_JOBS = 1_000;

  @Override
  public String description() {
    return "Choco with a task per job and the machines' forced idle time";
  }

  @Override
  public Optional<String> obstacle(CrashingInstance instance) {
    return instance.jobCount() > MOST_JOBS
        ? Optional.of("it takes at most " + MOST_JOBS + " jobs")
        : Optional.empty();
  }

  @Override
  public double share(CrashingInstance instance) {
    return 0;
  }

  @Override
  protected ChocoEncoding encode(CrashingInstance instance, Model model, Context context) {
    return new ChocoModel(instance, model, context);
  }
}
