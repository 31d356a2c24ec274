package dev.taut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.Instance;
import dev.taut.api.Result;
import dev.taut.api.Status;
import dev.taut.api.StoppedBy;
import dev.taut.engine.NativeLibraries;
import dev.taut.testing.Outside;
import dev.taut.testing.Outside.Ended;
import dev.taut.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Signals, kills and broken machines, against the real launcher and real processes. */
@Timeout(200)
class FaultsIT {
  private static final String TAUT = Path.of("taut").toAbsolutePath().toString();

  @TempDir private Path folder;
  private final Instance instance = Samples.neverProved();
  private final List<Process> started = new ArrayList<>();

  @BeforeEach
  void writeTheInstance() throws IOException {
    Taut.write(instance, folder.resolve("instance.json"));
    Files.createDirectory(folder.resolve("tmp"));
  }

  @AfterEach
  void noTemporaryFileIsLeft() throws IOException {
    started.forEach(Process::destroyForcibly);
    try (Stream<Path> left = Files.list(folder.resolve("tmp"))) {
      assertEquals(
          List.of(),
          left.filter(file -> !file.getFileName().toString().startsWith("taut-cache")).toList());
    }
  }

  private ProcessBuilder command(String... words) {
    ProcessBuilder command = new ProcessBuilder(words).directory(folder.toFile());
    command.environment().put("TAUT_JAVA_OPTS", "-Djava.io.tmpdir=" + folder.resolve("tmp"));
    return command;
  }

  /** Starts a long race in a process group of its own, and waits for its engine and first file. */
  private Process startRace() throws IOException {
    // A program started in the background inherits an ignored SIGINT, which a terminal would not
    // give.
    Process process =
        command(
                Outside.require("setsid").toString(),
                "env",
                "--default-signal=INT",
                TAUT,
                "solve",
                "instance.json",
                "--solver",
                "tabu,cp-sat",
                "--threads",
                "2",
                "--time-limit",
                "150",
                "--json",
                "--output",
                "saved.json")
            .redirectOutput(folder.resolve("out.json").toFile())
            .redirectError(folder.resolve("err.txt").toFile())
            .start();
    started.add(process);
    Samples.await(
        "an engine and a saved result",
        () ->
            Files.exists(folder.resolve("saved.json"))
                && !Samples.engines(process.toHandle()).isEmpty());
    return process;
  }

  private Result assertAnswers(Process process) throws InterruptedException {
    assertEquals(0, process.waitFor());
    Result result = Taut.readResult(folder.resolve("out.json"));
    assertEquals(StoppedBy.INTERRUPT, result.stoppedBy());
    assertEquals(Status.FEASIBLE, result.status());
    assertTrue(Taut.verify(instance, result).accepted());
    return result;
  }

  private static boolean isDead(ProcessHandle process) {
    // An orphan may stay in the process table until somebody reaps it, with no command.
    return !process.isAlive() || process.info().command().isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-s INT -- -", "-s TERM "})
  void aSignalGivesTheBestResult(String signal) throws IOException, InterruptedException {
    Process process = startRace();
    List<ProcessHandle> engines = Samples.engines(process.toHandle());
    assertEquals(0, Outside.run(command("sh", "-c", "kill " + signal + process.pid())).exit());
    assertEquals(List.of(), assertAnswers(process).warnings());
    assertTrue(engines.stream().allMatch(FaultsIT::isDead));
  }

  @Test
  void aKilledEngineCostsOnlyItsOwnWork() throws IOException, InterruptedException {
    Process process = startRace();
    Samples.engines(process.toHandle()).forEach(ProcessHandle::destroyForcibly);
    Samples.await(
        "the engine to be missed",
        () -> !Taut.readResult(folder.resolve("saved.json")).warnings().isEmpty());
    process.destroy();
    assertTrue(assertAnswers(process).warnings().get(0).startsWith("cp-sat failed"));
  }

  @Test
  void aKilledParentLeavesNoChildAndItsScheduleCanBeTakenUp()
      throws IOException, InterruptedException {
    Process process = startRace();
    List<ProcessHandle> engines = Samples.engines(process.toHandle());
    process.destroyForcibly().waitFor();
    Samples.await("the engine to die", () -> engines.stream().allMatch(FaultsIT::isDead));
    Result saved = Taut.readResult(folder.resolve("saved.json"));
    assertTrue(Taut.verify(instance, saved).accepted());
    Ended resumed =
        Outside.run(
            command(
                TAUT,
                "solve",
                "instance.json",
                "--start",
                "saved.json",
                "--output",
                "saved.json",
                "--solver",
                "greedy"));
    assertEquals(0, resumed.exit(), resumed.err());
    assertTrue(
        Taut.readResult(folder.resolve("saved.json")).objective().orElseThrow()
            <= saved.objective().orElseThrow());
  }

  @Test
  void withNoNativeLibraryChocoStillAnswers() throws IOException {
    ProcessBuilder command =
        command(TAUT, "solve", Samples.WU_WANG.toString(), "--solver", "cp-sat,scip:m2");
    // A cache that claims to be whole, and holds nothing that loads.
    Path jar = NativeLibraries.jar().orElseThrow();
    Path cache = folder.resolve("cache");
    Files.createFile(
        Files.createDirectories(cache.resolve(jar.getFileName() + "-" + Files.size(jar)))
            .resolve("complete"));
    command.environment().put("TAUT_CACHE", cache.toString());
    Ended engines = Outside.run(command);
    assertEquals(4, engines.exit());
    assertEquals(
        1,
        engines
            .err()
            .lines()
            .filter(line -> line.startsWith("warning: OR-Tools cannot be loaded"))
            .count(),
        engines.err());
    assertEquals(1, engines.err().lines().count(), engines.err());
    Taut.write(Samples.needsSearch(), folder.resolve("small.json"));
    Ended choco =
        Outside.run(
            command.command(
                TAUT, "solve", "small.json", "--solver", "choco", "--time-limit", "100"));
    assertTrue(choco.out().startsWith("Optimal"), choco.toString());
  }

  @Test
  void aHomeThatCannotBeWrittenCostsOneWarning() {
    ProcessBuilder command =
        command(
            TAUT, "solve", Samples.WU_WANG.toString(), "--solver", "cp-sat", "--time-limit", "100");
    command.environment().keySet().removeAll(List.of("XDG_CACHE_HOME", "TAUT_CACHE"));
    // Not even root can make a folder inside a file.
    command.environment().put("HOME", folder.resolve("instance.json").toString());
    Ended ended = Outside.run(command);
    assertTrue(ended.out().startsWith("Optimal"), ended.toString());
    assertEquals(1, ended.err().lines().count(), ended.err());
    assertTrue(ended.err().contains("TAUT_CACHE"), ended.err());
  }

  @Test
  void verifyLoadsNoSolver() throws IOException {
    Taut.write(
        Taut.solve(instance, Options.defaults().withIterations(10)), folder.resolve("result.json"));
    ProcessBuilder command = command(TAUT, "verify", "instance.json", "result.json");
    command.environment().put("TAUT_JAVA_OPTS", "-Xlog:class+load:file=classes.txt");
    assertEquals(0, Outside.run(command).exit());
    String classes = Files.readString(folder.resolve("classes.txt"));
    assertTrue(classes.contains("dev.taut.check.Verifier"));
    assertFalse(classes.contains("com.google.ortools") || classes.contains("org.chocosolver"));
  }
}
