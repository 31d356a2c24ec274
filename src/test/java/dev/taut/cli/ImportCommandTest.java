package dev.taut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.Result;
import dev.taut.api.SolverReport;
import dev.taut.api.Status;
import dev.taut.catalog.Problems;
import dev.taut.io.result.ResultDocument;
import dev.taut.testing.Cli;
import dev.taut.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ImportCommandTest {
  /** No two of the three jobs fit together, so the optimum is 12. */
  private static final String THREE_JOBS =
      """
      {"problem": "multiprocessor", "machines": 3, "jobs": [{"id": "x", "size": 2, "duration": 3},
        {"id": "y", "size": 2, "duration": 4}, {"id": "z", "size": 3, "duration": 5}]}
      """;

  static Stream<String> everyModel() {
    return Problems.all().stream()
        .flatMap(
            problem ->
                problem.formulations().stream().map(model -> problem.name() + " " + model.name()));
  }

  private static Result imported(Path instance, Path solution, String model) {
    Path result = Path.of(solution + ".json");
    Outside.Ended ended =
        Cli.run("import", instance, "--model", model, "--solution", solution, "--output", result);
    assertEquals(0, ended.exit(), ended.err());
    assertEquals(0, Cli.run("verify", instance, result).exit());
    return ResultDocument.read(result);
  }

  private static Path export(Path instance, String model, String name) {
    Path file = instance.resolveSibling(name);
    Outside.Ended ended = Cli.run("export", instance, "--model", model, "--output", file);
    assertEquals(0, ended.exit(), ended.err());
    return file;
  }

  @ParameterizedTest
  @MethodSource("everyModel")
  void bringsBackWhatCbcAndGlpsolFind(String problemAndModel, @TempDir Path folder)
      throws IOException {
    String[] names = problemAndModel.split(" ", -1);
    Path instance = folder.resolve("jobs.json");
    assertEquals(0, Cli.run("generate", names[0], "--jobs", 3, "--output", instance).exit());
    Path lp = export(instance, names[1], "model.lp");
    Path mps = export(instance, names[1], "model.mps");
    double optimum = Outside.cbc(lp);
    Outside.glpsol(mps);
    for (Path solution : List.of(Path.of(lp + ".cbc"), Path.of(mps + ".glpk"))) {
      Result result = imported(instance, solution, names[1]);
      // A model may only approximate a convex cost.
      assertEquals(optimum, result.objective().orElseThrow(), 0.02 * optimum + 1e-6);
      assertTrue(result.bound().orElseThrow() > 0 || optimum == 0);
    }
  }

  @Test
  void creditsTheOutsideSolverAndStartsASolve(@TempDir Path folder) throws IOException {
    Path instance = Files.writeString(folder.resolve("jobs.json"), THREE_JOBS);
    Path lp = export(instance, "m2", "model.lp");
    Outside.cbc(lp);
    Result result = imported(instance, Path.of(lp + ".cbc"), "m2");
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(OptionalDouble.of(12), result.objective());
    assertEquals(Optional.of("import:cbc"), result.foundBy());
    assertEquals(
        List.of("import:cbc", "bound"), result.solvers().stream().map(SolverReport::name).toList());
    assertEquals(
        0, Cli.run("solve", instance, "--start", lp + ".cbc.json", "--solver", "tabu").exit());
  }

  @Test
  void rejectsAnotherModelOrInstanceAndWritesNothing(@TempDir Path folder) throws IOException {
    Path instance = Files.writeString(folder.resolve("jobs.json"), THREE_JOBS);
    Path longer = Files.writeString(folder.resolve("longer.json"), THREE_JOBS.replace("5}", "6}"));
    Path lp = export(instance, "m2", "model.lp");
    Outside.cbc(lp);
    Path result = folder.resolve("result.json");
    for (Outside.Ended ended :
        List.of(
            Cli.run(
                "import", instance, "--model", "m1", "--solution", lp + ".cbc", "--output", result),
            Cli.run("import", longer, "--solution", lp + ".cbc", "--output", result),
            Cli.run("import", instance, "--solution", lp, "--output", result))) {
      assertEquals(1, ended.exit(), ended.err());
      assertTrue(ended.err().startsWith("taut: rejected: " + lp), ended.err());
      assertFalse(Files.exists(result));
    }
    Outside.Ended empty =
        Cli.run("import", instance, "--solution", Files.createFile(folder.resolve("none.sol")));
    assertEquals(1, empty.exit());
    assertTrue(empty.err().contains("empty"), empty.err());
    assertEquals(2, Cli.run("import", instance, "--solution", folder.resolve("absent.sol")).exit());
  }
}
