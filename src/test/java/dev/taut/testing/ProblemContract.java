package dev.taut.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.taut.api.Instance;
import dev.taut.api.InvalidInputException;
import dev.taut.check.CertificateData;
import dev.taut.check.Checker;
import dev.taut.check.Gap;
import dev.taut.check.Rejection;
import dev.taut.check.Solution;
import dev.taut.check.Tolerance;
import dev.taut.document.Node;
import dev.taut.document.Words;
import dev.taut.document.json.JsonReader;
import dev.taut.document.json.JsonWriter;
import dev.taut.engine.milp.Encoding;
import dev.taut.engine.milp.Export;
import dev.taut.engine.milp.Formulation;
import dev.taut.engine.milp.ModelFormat;
import dev.taut.engine.milp.Values;
import dev.taut.problem.Generator;
import dev.taut.problem.Problem;
import dev.taut.solver.Parameters;
import dev.taut.solver.Solver;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * What every problem must do; each has one subclass. {@code -Dtaut.soak=N} runs N instances through
 * every solver, and {@code -Dtaut.update=true} rewrites the model files in {@code models/}.
 */
public abstract class ProblemContract<I extends Instance> {
  private static final int FIRST_SEED = Integer.getInteger("taut.seed", 0);

  protected abstract Problem<I> problem();

  /**
   * Draws an instance that brute force can solve, with ties, zeros, decimals and extreme scales.
   */
  protected abstract I small(SplittableRandom random);

  /** Returns the optimum by brute force, or positive infinity where there is no schedule. */
  protected abstract double optimum(I instance);

  /** Returns the feasible instance whose exports stand in {@code models/}. */
  protected abstract I tiny();

  /** Returns whether the solver, given time, must reach the optimum and prove it. */
  protected abstract boolean proves(String solver, I instance);

  /** Returns whether the solver can end on this instance within a blink. */
  protected boolean isQuick(String solver, I instance) {
    return true;
  }

  /** Returns by what share an exported model's optimum may lie below the true one. */
  protected double exportSlack() {
    return 1e-6;
  }

  /** Returns how many instances a solver meets in an ordinary build. */
  protected int rounds(Solver<I> solver) {
    return solver.kind() == Solver.Kind.OWN ? 150 : 20;
  }

  /** Returns the iterations of a solver that need not prove. */
  protected long iterations() {
    return 60;
  }

  @TestFactory
  Stream<DynamicTest> noSolverClaimsWhatBruteForceRefutes() {
    Map<Integer, Double> optima = new HashMap<>();
    return Stream.concat(Stream.of(problem().bound()), problem().solvers().stream())
        .filter(solver -> solver.name().matches(System.getProperty("taut.solver", ".*")))
        .map(
            solver ->
                dynamicTest(
                    solver.name(),
                    () -> {
                      int met = 0;
                      int rounds = Integer.getInteger("taut.soak", rounds(solver));
                      for (int seed = FIRST_SEED; seed < FIRST_SEED + rounds; seed++) {
                        I instance = small(new SplittableRandom(seed));
                        if (solver.obstacle(instance).isEmpty()
                            && isQuick(solver.name(), instance)) {
                          met++;
                          try {
                            compare(
                                solver,
                                instance,
                                seed,
                                optima.computeIfAbsent(seed, unused -> optimum(instance)));
                          } catch (RuntimeException | AssertionError failure) {
                            throw new AssertionError(
                                solver.name()
                                    + ", seed "
                                    + seed
                                    + ": "
                                    + failure
                                    + " on "
                                    + JsonWriter.line(problem().document(instance)),
                                failure);
                          }
                        }
                      }
                      assertTrue(met > 0, "it took no instance");
                    }));
  }

  private void compare(Solver<I> solver, I instance, int seed, double optimum) {
    boolean proves = proves(solver.name(), instance);
    DirectContext<I> context = new DirectContext<>(problem(), instance).seeded(seed);
    if (seed % 2 == 1) {
      // As in the portfolio, under a hint and a cut-off.
      context.iterations(iterations()).run(problem().solvers().get(0));
    }
    if (!proves && solver.kind() == Solver.Kind.ENGINE) {
      // An engine counts no iterations.
      context.seconds(1);
    }
    context.iterations(proves ? Long.MAX_VALUE : iterations()).run(solver);
    double objective = context.bestObjective();
    double bound = context.bestBound();
    assertTrue(
        objective >= optimum || Tolerance.same(objective, optimum),
        objective + " beats the optimum " + optimum);
    assertFalse(
        problem().checker().gap().refutes(optimum, bound),
        bound + " is above the optimum " + optimum);
    assertTrue(
        !proves || context.isProved(),
        () -> "no proof: " + bound + " to " + objective + " " + context.remarks());
  }

  /** Returns the solvers that, after the bound, prove any small instance whole. */
  protected List<String> provers() {
    return List.of("bnb");
  }

  /** Each proof is then forged, and shown for changed instances: it must fail, or still be true. */
  @Test
  void smallAnswersAreProvedWholeAndNoForgeryProvesMore() {
    Checker<I> checker = problem().checker();
    for (int seed = 0; seed < Integer.getInteger("taut.soak", 150); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      I instance = small(random);
      double optimum = optimum(instance);
      DirectContext<I> context =
          new DirectContext<>(problem(), instance)
              .iterations(100_000)
              .proving()
              .run(problem().bound());
      provers().forEach(context::run);
      CertificateData proof = context.certificate().orElse(CertificateData.zero());
      // Times with no decimal form, such as thirds, get a bound but seldom a proof.
      boolean isRounded =
          Pattern.compile("\\.\\d{12}")
              .matcher(JsonWriter.line(problem().document(instance)))
              .find();
      assertTrue(
          isRounded || proof.bound() == optimum || checker.gap().isClosed(optimum, proof.bound()),
          "seed "
              + seed
              + ": "
              + proof.bound()
              + " of "
              + optimum
              + " for "
              + JsonWriter.line(problem().document(instance)));
      for (int trial = 0; trial < 30 && proof.evidence().get("steps").isPresent(); trial++) {
        try {
          I other =
              trial % 5 > 0
                  ? instance
                  : problem()
                      .fromDocument(Mutations.of(problem().document(instance), random), Set.of());
          double bound =
              checker
                  .proves(
                      other,
                      proof.kind(),
                      trial % 5 > 0 ? Mutations.of(proof.evidence(), random) : proof.evidence())
                  .bound();
          assertFalse(
              checker.gap().refutes(trial % 5 > 0 ? optimum : optimum(other), bound),
              "seed " + seed + ", trial " + trial);
        } catch (Rejection | InvalidInputException caught) {
          // As it should be.
        }
      }
    }
  }

  @Test
  void documentsReadBackTheSame() {
    for (int seed = 0; seed < 100; seed++) {
      I instance = small(new SplittableRandom(seed));
      String text = JsonWriter.line(problem().document(instance));
      assertEquals(
          instance, problem().fromDocument(JsonReader.parse("test", text), Set.of()), text);
    }
  }

  @Test
  void everyFamilyRepeatsFromItsSeed() {
    for (String family : problem().generator().families()) {
      Function<Integer, I> draw =
          seed ->
              problem()
                  .generator()
                  .generate(
                      new Generator.Request(
                          family, 30, OptionalInt.empty(), seed, Parameters.NONE));
      assertEquals(30, draw.apply(1).jobCount());
      assertEquals(draw.apply(1), draw.apply(1));
      assertNotEquals(
          problem().document(draw.apply(1)).get("jobs"),
          problem().document(draw.apply(2)).get("jobs"));
    }
  }

  @Test
  void ourSearchesRepeatExactly() {
    Generator<I> generator = problem().generator();
    I instance =
        generator.generate(
            new Generator.Request(
                generator.families().get(0), 25, OptionalInt.empty(), 3, Parameters.NONE));
    for (Solver<I> solver : problem().solvers()) {
      if (solver.kind() == Solver.Kind.OWN && solver.obstacle(instance).isEmpty()) {
        Supplier<Optional<Solution>> run =
            () ->
                new DirectContext<>(problem(), instance)
                    .iterations(iterations())
                    .run(solver)
                    .bestSolution();
        assertEquals(run.get(), run.get(), solver.name());
      }
    }
  }

  @Test
  void unknownEvidenceIsRejected() {
    assertThrows(
        Rejection.class,
        () -> problem().checker().proves(tiny(), "trust-me", Node.object().build()));
  }

  @Test
  void theModelFilesAreCurrent() throws IOException {
    for (Formulation<I> formulation : problem().formulations()) {
      Path file = Path.of("models", problem().name() + "-" + formulation.name() + ".lp");
      String text = exported(formulation, tiny(), ModelFormat.LP);
      if (Boolean.getBoolean("taut.update")) {
        Files.writeString(file, text);
      }
      assertEquals(text, Files.readString(file), file + " is stale; run with -Dtaut.update=true");
    }
  }

  @Test
  void aHintSatisfiesItsModel() {
    Solution best =
        new DirectContext<>(problem(), tiny())
            .iterations(iterations())
            .run(problem().solvers().get(0))
            .bestSolution()
            .orElseThrow();
    double objective = problem().checker().check(tiny(), best);
    for (Formulation<I> formulation : problem().formulations()) {
      Encoding encoding = formulation.encode(tiny(), Parameters.NONE, objective);
      Values hint = encoding.encode(best).orElseThrow();
      assertEquals(Optional.empty(), encoding.model().violation(hint, 1e-7), formulation.name());
      assertTrue(
          Gap.TOLERANT.isClosed(
              problem().checker().check(tiny(), encoding.decode(hint)), objective),
          formulation.name());
    }
  }

  @Test
  void outsideSolversFindTheOptimumOfEveryExport(@TempDir Path folder) throws IOException {
    assertExportsSolve(tiny(), folder);
  }

  /** Asserts that glpsol and cbc find the optimum in every model and format of this instance. */
  protected final void assertExportsSolve(I instance, Path folder) throws IOException {
    double optimum = optimum(instance);
    for (Formulation<I> formulation : problem().formulations()) {
      for (ModelFormat format : ModelFormat.values()) {
        Path file = folder.resolve(formulation.name() + "." + Words.of(format));
        Files.writeString(file, exported(formulation, instance, format));
        for (double found : new double[] {Outside.glpsol(file), Outside.cbc(file)}) {
          String message = file.getFileName() + " gives " + found + " for " + optimum;
          assertFalse(Gap.TOLERANT.refutes(optimum, found), message);
          assertTrue(found >= optimum * (1 - exportSlack()) - Tolerance.EPSILON, message);
        }
      }
    }
  }

  private String exported(Formulation<I> formulation, I instance, ModelFormat format)
      throws IOException {
    StringWriter text = new StringWriter();
    Export.of(instance, List.of(formulation), Optional.empty(), Parameters.NONE, false)
        .write(format, text);
    return text.toString();
  }
}
