package dev.taut.problem.windows;

import dev.taut.problem.Problem;
import dev.taut.problem.windows.definition.WindowsProblem;
import dev.taut.solver.Solver;
import dev.taut.testing.ProblemContract;
import java.util.SplittableRandom;

class WindowsContractTest extends ProblemContract<WindowsInstance> {
  @Override
  protected Problem<WindowsInstance> problem() {
    return new WindowsProblem();
  }

  @Override
  protected WindowsInstance small(SplittableRandom random) {
    return SmallInstances.draw(random, 6);
  }

  @Override
  protected double optimum(WindowsInstance instance) {
    return BruteForce.optimum(instance);
  }

  @Override
  protected WindowsInstance tiny() {
    return WindowsInstance.builder()
        .job("a", 0, 12, 40, 4, 8)
        .job("b", 4, 7, 6, 2, 3)
        .job("c", 5, 11, 9, 2, 4)
        .build();
  }

  @Override
  protected boolean proves(String solver, WindowsInstance instance) {
    return solver.equals("bnb");
  }

  @Override
  protected double exportSlack() {
    return 0.002;
  }

  @Override
  protected int rounds(Solver<WindowsInstance> solver) {
    return solver.kind() == Solver.Kind.OWN ? 150 : 12;
  }
}
