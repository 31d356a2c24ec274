package dev.taut.engine.milp.solution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.check.Rejection;
import dev.taut.document.Words;
import dev.taut.engine.milp.LinearModel;
import dev.taut.engine.milp.ModelFormat;
import dev.taut.engine.milp.Values;
import dev.taut.engine.milp.Variable;
import dev.taut.testing.Outside;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutsideSolutionTest {
  private static final String PAIRS =
      "count 8\nshift -8.666666666667\naVeryLongNameForAVariable_12 333333.3333333\n";

  /** The model that the files under resources/solutions solve. */
  private static LinearModel model(boolean integer, double need) {
    LinearModel model = new LinearModel();
    Variable count =
        integer
            ? model.single("count", "").integer(0, 100)
            : model.single("count", "").continuous(0, 100);
    Variable shift =
        model.single("shift", "").continuous(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    model.single("unused", "").continuous(0, 1);
    Variable third =
        model
            .family("aVeryLongNameForAVariable_i", "")
            .add(12)
            .continuous(0, Double.POSITIVE_INFINITY);
    model.require("need", count.atLeast(need));
    model.require("aVeryLongNameForARow", 1234, shift.plus(count).equalTo(-0.666666666667));
    model.require("third", third.times(3).equalTo(1000000));
    model.minimise(count.times(3).plus(shift).plus(10.5));
    return model;
  }

  private static Values fit(LinearModel model, String text) {
    return ModelFit.of(model, OutsideSolution.listing(text));
  }

  private static void assertSolves(LinearModel model, String text, double count) {
    Values values = fit(model, text);
    assertEquals(count, values.of(model.variables().get(0)), 1e-7);
    assertEquals(-count - 2.0 / 3, values.of(model.variables().get(1)), 1e-5);
    assertEquals(1e6 / 3, values.of(model.variables().get(3)), 0.5);
  }

  private static void assertRejected(String text, String reason) {
    String message =
        String.valueOf(
            assertThrows(Rejection.class, () -> fit(model(true, 7.5), text)).getMessage());
    assertTrue(message.contains(reason), message);
  }

  private static String sample(String name) throws IOException {
    return Files.readString(Path.of("src/test/resources/solutions", name));
  }

  /** Runs a command in which MODEL and OUT stand for files, and returns what it wrote to OUT. */
  private static String solve(LinearModel model, String command, Path folder) throws IOException {
    ModelFormat format = command.contains("mps") ? ModelFormat.MPS : ModelFormat.LP;
    String name = "model." + Words.of(format);
    try (Writer out = Files.newBufferedWriter(folder.resolve(name))) {
      format.write(model, List.of(), out);
    }
    String[] words = command.replace("MODEL", name).split(" ", -1);
    words[0] = Outside.require(words[0]).toString();
    Outside.run(new ProcessBuilder(words).directory(folder.toFile()));
    return Files.readString(folder.resolve("OUT"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cbc MODEL solve solution OUT",
        "cbc MODEL solve printingOptions all solution OUT",
        "cbc MODEL solve printingOptions csv solution OUT",
        "glpsol --lp MODEL -w OUT",
        "glpsol --lp MODEL -o OUT",
        "glpsol --freemps MODEL -w OUT",
        "glpsol --freemps MODEL -o OUT"
      })
  void readsRealRuns(String command, @TempDir Path folder) throws IOException {
    LinearModel whole = model(true, 7.5);
    assertSolves(whole, solve(whole, command, folder), 8);
    LinearModel relaxed = model(false, 7.5);
    String fractional = solve(relaxed, command, folder);
    assertSolves(relaxed, fractional, 7.5);
    assertRejected(fractional, "fractional: count is 7.5");
    assertRejected(
        solve(model(true, 700), command, folder),
        command.contains("csv") ? "outside its bounds" : "holds no solution");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-w", "-o"})
  void readsAnInteriorPoint(String flag, @TempDir Path folder) throws IOException {
    LinearModel relaxed = model(false, 7.5);
    assertSolves(
        relaxed, solve(relaxed, "glpsol --interior --lp MODEL " + flag + " OUT", folder), 7.5);
  }

  @ParameterizedTest
  @CsvSource({
    "highs.sol, highs",
    "highs-pretty.sol, highs",
    "highs-sparse.sol, highs",
    "scip.sol, scip",
    "gurobi.sol, gurobi",
    "gurobi.json, gurobi",
    "cplex.sol, cplex"
  })
  void readsKeptFiles(String name, String solver) throws IOException {
    String text = sample(name);
    assertEquals(solver, OutsideSolution.listing(text).solver());
    assertSolves(model(true, 7.5), text, 8);
    assertSolves(model(true, 7.5), "\r\n" + text.replace("\n", " \r\n"), 8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs-lp.sol", "highs-lp-pretty.sol"})
  void takesNoDualOrBasisForAValue(String name) throws IOException {
    assertSolves(model(false, 7.5), sample(name), 7.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs-none.sol", "highs-none-pretty.sol", "scip-none.sol"})
  void passesOnTheSolversVerdict(String name) throws IOException {
    assertRejected(sample(name), "nfeasible\"");
  }

  @Test
  void aFileCutAnywhereIsRejectedOrStillRight(@TempDir Path folder) throws IOException {
    LinearModel model = model(true, 7.5);
    List<String> texts = new ArrayList<>();
    for (String name :
        List.of(
            "highs.sol",
            "highs-pretty.sol",
            "scip.sol",
            "gurobi.sol",
            "gurobi.json",
            "cplex.sol")) {
      texts.add(sample(name));
    }
    for (String command :
        List.of(
            "cbc MODEL solve solu OUT", "glpsol --lp MODEL -w OUT", "glpsol --lp MODEL -o OUT")) {
      texts.add(solve(model, command, folder));
    }
    for (String text : texts) {
      int rejected = 0;
      for (int end = 0; end < text.length(); end++) {
        try {
          assertEquals(8, fit(model, text.substring(0, end)).of(model.variables().get(0)));
        } catch (Rejection expected) {
          rejected++;
        }
      }
      assertTrue(rejected > text.indexOf("333333"), text);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"7.99999", "8.00001", "0.8e1"})
  void aHairOffAnIntegerIsFine(String count) {
    LinearModel model = model(true, 7.5);
    assertEquals(
        8, fit(model, PAIRS.replace("count 8", "count " + count)).of(model.variables().get(0)));
  }

  @Test
  void aHairTimesABigCoefficientIsFineEitherWay() {
    LinearModel model = new LinearModel();
    Variable open = model.single("open", "").binary();
    Variable flow = model.single("flow", "").continuous(0, 10);
    model.require("link", open.times(1e5).minus(flow).equalTo(0));
    assertEquals(0, fit(model, "open 1e-6\nflow 0.1").of(open));
    assertEquals(0, fit(model, "open 1e-6\nflow 0").of(open));
  }

  @Test
  void saysWhyItRejects() {
    assertRejected(" \n", "empty");
    assertRejected("Welcome to the solver's log", "no solution file of cbc");
    assertRejected(PAIRS + "x_1_2 0", "another model: this one has no variable \"x_1_2\"");
    assertRejected("s mip 1 1 o 0\nj 1 0\ne o f", "with 1 variable where this one has 5");
    assertRejected(PAIRS + "count 8", "count twice");
    assertRejected(PAIRS + "unused NaN", "line 4: \"NaN\" is not a number");
    assertRejected(PAIRS + "unused 0,5", "line 4");
    assertRejected(PAIRS + "unused 2", "unused = 2 is outside its bounds");
    assertRejected(PAIRS.replace("count 8", "count 7"), "row need");
    assertRejected("=obj= 20\n" + PAIRS, "states the objective 20");
    assertRejected(
        "Stopped on time (no integer solution - continuous used) - objective value 1",
        "no solution");
  }

  @Test
  void xmlOpensNoOtherFile(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.dtd"), "<!ENTITY eight \"8\">");
    String text =
        sample("cplex.sol")
            .replace(
                "standalone=\"yes\"?>",
                "?><!DOCTYPE CPLEXSolution SYSTEM \"" + other.toUri() + "\">")
            .replace("value=\"8\"", "value=\"&eight;\"");
    assertThrows(Rejection.class, () -> fit(model(true, 7.5), text));
  }
}
