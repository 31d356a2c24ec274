package dev.taut.engine.cp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import dev.taut.api.InvalidInputException;
import dev.taut.check.Solution;
import dev.taut.engine.NativeLibraries;
import dev.taut.problem.multiprocessor.definition.MultiprocessorProblem;
import dev.taut.solver.Parameters;
import dev.taut.testing.DirectContext;
import dev.taut.testing.Samples;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;

class CpSatRunTest {
  /** Minimises a multiple of a number from 3 to 9, which is hinted at 9. */
  private static CpSatEncoding multiple(long factor) {
    NativeLibraries.require(context(Map.of()));
    CpModel model = new CpModel();
    IntVar number = model.newIntVar(3, 9, "number");
    model.addHint(number, 9);
    model.minimize(LinearExpr.term(number, factor));
    return new CpSatEncoding() {
      @Override
      public CpModel model() {
        return model;
      }

      @Override
      public Optional<Solution> decode(ToLongFunction<LinearArgument> values) {
        return Optional.empty();
      }
    };
  }

  private static DirectContext<?> context(Map<String, String> settings) {
    return new DirectContext<>(new MultiprocessorProblem(), Samples.needsSearch())
        .with(new Parameters(Map.of(), settings));
  }

  private static DirectContext<?> run(long factor, Map<String, String> settings) {
    DirectContext<?> context = context(settings);
    new CpSatRun("cp-sat", multiple(factor), context, true).run();
    return context;
  }

  @Test
  void thePresolveRuleThatGivesAFalseOptimalIsAlwaysOff() {
    DirectContext<?> context = context(Map.of("presolve_inclusion_work_limit", "1000"));
    assertEquals(0, CpSatSettings.of(multiple(1), context, true).getPresolveInclusionWorkLimit());
    assertTrue(context.remarks().toString().contains("presolve_inclusion_work_limit is left out"));
  }

  @Test
  void settingsThatConflictWithOursStillGiveTheOptimum() {
    assertEquals(3, run(1, Map.of("num_search_workers", "2")).bestBound());
    assertEquals(3, run(1, Map.of("fix_variables_to_their_hinted_value", "true")).bestBound());
  }

  @Test
  void anInvalidSettingGetsAPlainMessage() {
    String message =
        assertThrows(InvalidInputException.class, () -> run(1, Map.of("num_workers", "-1")))
            .getMessage();
    assertTrue(message.contains("num_workers"), message);
  }

  @Test
  void aBoundPastTheWholeDoublesIsNotRoundedUp() {
    long factor = (1L << 55) - 1;
    long bound = (long) run(factor, Map.of()).bestBound();
    assertTrue(bound <= 3 * factor && bound > 3 * factor - 10_000, () -> "" + bound);
  }

  @Test
  void aModelThatOverflowsSaysHowToRescale() {
    DirectContext<?> context = run(1L << 61, Map.of());
    assertEquals(0, context.bestBound());
    assertTrue(context.remarks().toString().contains("fewer digits"));
  }

  @Test
  void aLoggedBoundIsNeverRoundedUp() {
    assertEquals(
        OptionalDouble.of(260),
        CpSatRun.loggedBound("#Bound   0.01s best:272   next:[260,271]  max_lp"));
    assertEquals(
        OptionalDouble.of(-3),
        CpSatRun.loggedBound("#2       0.01s best:9     next:[-3,8]     default_lp"));
    assertTrue(
        CpSatRun.loggedBound("#Bound   0.01s best:inf   next:[1.23456789e+12,2e+12] x")
                .orElseThrow()
            <= 1_234_567_885_000d);
    assertEquals(
        OptionalDouble.empty(),
        CpSatRun.loggedBound("#3       0.01s best:9     next:[]         default_lp"));
  }
}
