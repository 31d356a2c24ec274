package dev.taut.engine.cp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.check.Solution;
import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.problem.multiprocessor.definition.MultiprocessorProblem;
import dev.taut.solver.Context;
import dev.taut.testing.DirectContext;
import dev.taut.testing.Samples;
import java.util.Optional;
import java.util.function.Consumer;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;

class ChocoSolverTest {
  /** Minimises a number from 3 to 9, and runs an action once the model is built. */
  private static double boundAfter(Consumer<Model> action) {
    return boundFrom(3, action);
  }

  private static double boundFrom(int least, Consumer<Model> action) {
    ChocoSolver<MultiprocessorInstance> solver =
        new ChocoSolver<>() {
          @Override
          public String description() {
            return "one variable";
          }

          @Override
          protected ChocoEncoding encode(
              MultiprocessorInstance instance, Model model, Context context) {
            IntVar number = model.intVar(least, least + 6);
            action.accept(model);
            return new ChocoEncoding() {
              @Override
              public IntVar objective() {
                return number;
              }

              @Override
              public Optional<Solution> decode() {
                return Optional.empty();
              }
            };
          }
        };
    return new DirectContext<>(new MultiprocessorProblem(), Samples.needsSearch())
        .iterations(20)
        .run(solver)
        .bestBound();
  }

  @Test
  void anExhaustedSearchProvesItsOptimum() {
    assertEquals(3, boundAfter(model -> {}));
  }

  @Test
  void aPropagationThatCreepsIsStoppedBeforeItEnds() {
    Consumer<Model> eachBelowTheOther =
        model -> {
          IntVar first = model.intVar(0, 20_000_000, true);
          IntVar second = model.intVar(0, 20_000_000, true);
          model.arithm(first, "<", second).post();
          model.arithm(second, "<", first).post();
        };
    assertEquals(0, boundAfter(eachBelowTheOther));
  }

  @Test
  void anObjectivePastChocosRangeProvesNothing() {
    assertEquals(0, boundFrom(30_000_000, model -> {}));
  }

  @Test
  void anInterruptedSearchProvesNothing() {
    double bound = boundAfter(model -> Thread.currentThread().interrupt());
    assertTrue(Thread.interrupted());
    assertEquals(0, bound);
  }
}
