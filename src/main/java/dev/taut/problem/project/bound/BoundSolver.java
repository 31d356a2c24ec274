package dev.taut.problem.project.bound;

import dev.taut.check.CertificateData;
import dev.taut.document.Node;
import dev.taut.problem.project.ProjectInstance;
import dev.taut.solver.Context;
import dev.taut.solver.Solver;

/** The certified bound. */
public final class BoundSolver implements Solver<ProjectInstance> {
  @Override
  public String name() {
    return "bound";
  }

  @Override
  public String description() {
    return "the certified bound";
  }

  @Override
  public void solve(ProjectInstance instance, Context context) {
    context.certify(CertificateData.ZERO, Node.object().build());
  }
}
