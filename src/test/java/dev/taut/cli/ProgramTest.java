package dev.taut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.Options;
import dev.taut.Taut;
import dev.taut.api.Heuristic;
import dev.taut.api.Outcome;
import dev.taut.api.Result;
import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.api.SolverReport;
import dev.taut.api.Status;
import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.testing.Cli;
import dev.taut.testing.Manual;
import dev.taut.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Users' own solvers, as real processes. */
class ProgramTest {
  private static final String PAGE = "docs/your-solver.md";
  private static final String GOOD =
      "echo '{\"schedule\": [{\"job\": \"a\", \"start\": 0, \"end\": 2}, {\"job\": \"b\", \"start\": 4, \"end\": 7}]}'";

  @TempDir private Path folder;

  private Path instance() {
    Path file = folder.resolve("two.json");
    Taut.write(MultiprocessorInstance.builder(1).job("a", 1, 2).job("b", 1, 3).build(), file);
    return file;
  }

  private Result solve(String command, double seconds) {
    Path result = folder.resolve("result.json");
    Cli.run(
        "solve",
        instance(),
        "--program",
        "mine=" + command,
        "--solver",
        "mine",
        "--seed",
        7,
        "--threads",
        2,
        "--time-limit",
        seconds,
        "--output",
        result);
    return Taut.readResult(result);
  }

  private static SolverReport mine(Result result) {
    return result.solvers().stream()
        .filter(solver -> solver.name().equals("mine"))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aProgramGetsItsInputAndOurBound() {
    Result result =
        solve(
            "grep -q multiprocessor && test $TAUT_SEED/$TAUT_THREADS/$TAUT_TIME_LIMIT = 7/2/60 && "
                + GOOD,
            60);
    assertEquals(Outcome.FINISHED, mine(result).outcome());
    assertEquals(7, result.objective().orElseThrow());
    assertEquals(5, result.bound().orElseThrow());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
      yes                                  ~ line 2 of its output, "y", is not one JSON object
      cat /dev/zero                        ~ line 2 of its output is longer than
      echo oh >&2; echo no >&2; exit 3     ~ exit code 3; its standard error ends: oh | no
      echo '{"schedule": []}'              ~ line 2 of its output is a schedule in which
      echo '{"schedule": [{"job": "a"}]}'  ~ start
      """)
  void aFaultCostsOnlyWhatFollowsIt(String command, String reason) {
    Result result = solve(GOOD + "; " + command, 60);
    assertEquals(Outcome.FAILED, mine(result).outcome());
    assertTrue(mine(result).reason().orElseThrow().contains(reason), mine(result).toString());
    assertEquals(7, result.objective().orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "trap '' TERM; sleep 600 & echo $! > PID; wait",
        "(env -i sleep 600 & echo $! > PID)",
        "(setsid sleep 600 & echo $! > PID)"
      })
  void nothingOutlivesTheRun(String command) throws IOException {
    Path pid = folder.resolve("pid");
    solve(command.replace("PID", pid.toString()), 1);
    // A dead orphan that nobody has reaped has no command.
    assertEquals(
        Optional.empty(),
        ProcessHandle.of(Long.parseLong(Files.readString(pid).strip()))
            .flatMap(process -> process.info().command()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mine", "mine=", "tabu=true", "bound=true", "a,b=true"})
  void aBadFlagIsRefused(String flag) {
    Outside.Ended ended = Cli.run("solve", instance(), "--program", flag);
    assertEquals(2, ended.exit());
    assertTrue(ended.err().startsWith("taut: --program: "), ended.err());
  }

  @Test
  void aChangedCommandIsANewContender() throws IOException {
    Path study = folder.resolve("study");
    for (String command : List.of(GOOD, GOOD, "true; " + GOOD)) {
      Cli.run(
          "compare",
          instance(),
          "--program",
          "mine=" + command,
          "--solver",
          "mine",
          "--output",
          study);
    }
    assertEquals(1 + 2, Files.readAllLines(study.resolve("runs.csv")).size());
  }

  @Test
  void theManualLeadsToAProfile() throws IOException {
    Files.writeString(folder.resolve("mine.py"), Manual.blocks(PAGE, "python").get(0));
    String taut =
        Cli.process().command().stream()
            .map(word -> "'" + word + "'")
            .collect(Collectors.joining(" "));
    String script = "taut() { " + taut + " \"$@\"; }\n" + Manual.blocks(PAGE, "sh").get(0);
    Outside.Ended ended =
        Outside.run(new ProcessBuilder("sh", "-ec", script).directory(folder.toFile()));
    assertEquals(0, ended.exit(), ended.err());
    assertEquals(
        2,
        Files.readAllLines(folder.resolve("study/runs.csv")).stream()
            .filter(row -> row.matches(".*,mine,.*(feasible|optimal).*"))
            .count());
    assertTrue(
        Files.readString(folder.resolve("study/report.html")).contains("Performance profile"));
  }

  @Test
  void theManualsJavaHeuristicRuns() throws IOException {
    Path source =
        Files.writeString(folder.resolve("Mine.java"), Manual.blocks(PAGE, "java").get(0));
    Outside.Ended ended =
        Outside.run(
            new ProcessBuilder(
                Cli.process().command().get(0),
                "-cp",
                System.getProperty("java.class.path"),
                source.toString(),
                instance().toString()));
    assertEquals("mine: gap 0.0", ended.out().strip(), ended.err());
  }

  @Test
  void aHeuristicsWrongScheduleEndsItsRun() {
    Heuristic overlapping =
        (instance, search) ->
            search.offer(Schedule.of(List.of(Run.of("a", 1, 0, 2), Run.of("b", 1, 0, 3))));
    Result result =
        Taut.solve(
            Taut.read(instance()),
            Options.defaults().withHeuristic("mine", overlapping).withSolvers("mine"));
    assertEquals(Status.UNKNOWN, result.status());
    assertEquals(Outcome.FAILED, mine(result).outcome());
  }
}
