package dev.taut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.taut.Taut;
import dev.taut.api.Result;
import dev.taut.api.Run;
import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.testing.Cli;
import dev.taut.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A row of the user's own, through a real cbc and back. */
class PlainModelTest {
  @TempDir private Path folder;

  private Result through(Path instance, String model, String row) throws IOException {
    Path lp = folder.resolve("model.lp");
    Path solution = folder.resolve("model.sol");
    Path result = folder.resolve("result.json");
    assertEquals(
        0, Cli.run("export", instance, "--model", model, "--plain", "--output", lp).exit());
    Files.writeString(
        lp, Files.readString(lp).replace("Subject To\n", "Subject To\n" + row + "\n"));
    Outside.run(
        new ProcessBuilder(
            Outside.require("cbc").toString(),
            lp.toString(),
            "solve",
            "solution",
            solution.toString()));
    Outside.Ended ended =
        Cli.run(
            "import",
            instance,
            "--model",
            model,
            "--plain",
            "--solution",
            solution,
            "--output",
            result);
    assertEquals(0, ended.exit(), ended.err());
    return Taut.readResult(result);
  }

  @Test
  void anAddedRowHoldsInTheSchedule() throws IOException {
    Path instance = folder.resolve("jobs.json");
    Taut.write(
        MultiprocessorInstance.builder(2).job("a", 1, 2).job("b", 1, 3).job("c", 2, 1).build(),
        instance);
    Result result = through(instance, "m2", " mine: x_1_3 = 1");
    assertEquals(
        List.of(3.0),
        result.schedule().orElseThrow().runs().stream()
            .filter(run -> run.job().equals("a"))
            .map(Run::start)
            .toList());
    assertEquals(5, result.objective().orElseThrow());
  }

  @ParameterizedTest
  @CsvSource({
    "multiprocessor,m1",
    "multiprocessor,m2",
    "crashing,chains",
    "windows,pairwise",
    "preemptive,intervals",
    "unrelated,places",
    "project,overlaps",
    "project,time"
  })
  void aPlainModelHasTheOptimum(String problem, String model) throws IOException {
    Path instance = folder.resolve("jobs.json");
    assertEquals(
        0,
        Cli.run(
                "generate",
                problem,
                "--jobs",
                3,
                "--machines",
                problem.equals("windows") ? 1 : 2,
                "--output",
                instance)
            .exit());
    double optimum = Taut.solve(Taut.read(instance)).objective().orElseThrow();
    // The windows model has tangents for its convex costs.
    assertEquals(
        optimum,
        through(instance, model, "").objective().orElseThrow(),
        optimum * (problem.equals("windows") ? 0.02 : 1e-6));
  }
}
