package dev.taut.problem.project.exact;

import dev.taut.problem.project.ProjectInstance;
import dev.taut.solver.Context;
import dev.taut.solver.Solver;
import java.util.Optional;

/**
 * Closes the gap from both sides. One search looks for anything better than the best schedule.
 * Another asks for little more than the bound, and each time that it is refuted the bound rises.
 */
public final class LcgSolver implements Solver<ProjectInstance> {
  private static final int MOST_JOBS = 20_000;

  @Override
  public String name() {
    return "lcg";
  }

  @Override
  public String description() {
    return "our exact search, by lazy clause generation";
  }

  @Override
  public Optional<String> obstacle(ProjectInstance instance) {
    return Incumbent.obstacle(instance, MOST_JOBS);
  }

  /** On a large project, or a sum of many costs, it can only confirm what is nearly obvious. */
  @Override
  public double share(ProjectInstance instance) {
    int jobs = instance.jobCount();
    boolean sum = instance.objective() == ProjectInstance.Objective.COST;
    return jobs > 2000 ? 0 : jobs <= (sum ? 25 : 150) ? 1 : 0.2;
  }

  @Override
  public void solve(ProjectInstance instance, Context context) {
    new Squeeze(new Incumbent(instance, context), context).run();
  }
}
