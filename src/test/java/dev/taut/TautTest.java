package dev.taut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.Improvement;
import dev.taut.api.Instance;
import dev.taut.api.Result;
import dev.taut.api.Status;
import dev.taut.api.StoppedBy;
import dev.taut.testing.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class TautTest {
  private static final Options LONG = Options.defaults().withTimeLimit(Duration.ofSeconds(100));

  @AfterEach
  void nothingIsLeftRunning() {
    Samples.assertNothingLeftRunning();
  }

  @Test
  void severalSolvesRunAtOnceAndPrintNothing() {
    PrintStream out = System.out;
    PrintStream err = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
    System.setErr(System.out);
    try {
      Instance instance = Samples.needsSearch();
      List<Solving> solves =
          Stream.of("portfolio", "bnb", "cp-sat", "scip:m2")
              .map(solver -> Taut.start(instance, LONG.withSolvers(solver)))
              .toList();
      for (Solving solving : solves) {
        assertEquals(Status.OPTIMAL, solving.await().status());
        assertEquals(OptionalDouble.of(7), solving.best().objective());
        assertTrue(Taut.verify(instance, solving.await()).accepted());
      }
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
    assertEquals("", printed.toString(StandardCharsets.UTF_8));
  }

  @Test
  void aListenerSeesEachImprovementAndCancellingKeepsTheBest() {
    List<Improvement> seen = new CopyOnWriteArrayList<>();
    try (Solving solving = Taut.start(Samples.neverProved(), LONG.withListener(seen::add))) {
      Samples.await("a schedule", () -> solving.best().schedule().isPresent());
      solving.cancel();
      Result result = solving.await();
      assertEquals(StoppedBy.INTERRUPT, result.stoppedBy());
      assertEquals(result.objective(), seen.get(seen.size() - 1).objective());
    }
  }

  @Test
  void interruptingTheThreadEndsTheSolve() {
    Result result =
        Taut.solve(
            Samples.neverProved(),
            LONG.withListener(
                step -> step.objective().ifPresent(found -> Thread.currentThread().interrupt())));
    assertTrue(Thread.interrupted());
    assertEquals(Status.FEASIBLE, result.status());
  }

  @Test
  void whatAListenerThrowsReachesTheCaller() {
    Options throwing =
        LONG.withListener(
            step -> {
              throw new ArithmeticException();
            });
    assertThrows(ArithmeticException.class, () -> Taut.solve(Samples.neverProved(), throwing));
    assertThrows(ArithmeticException.class, Taut.start(Samples.neverProved(), throwing)::await);
  }

  @Test
  void instancesResultsAndModelsGoToFiles(@TempDir Path folder) throws IOException {
    Instance instance = Taut.read(Samples.WU_WANG);
    Result result = Taut.solve(instance, LONG);
    Taut.write(instance, folder.resolve("instance.json"));
    Taut.write(result, folder.resolve("result.json"));
    Taut.export(instance, "m1", folder.resolve("model.mps"));
    assertEquals(instance, Taut.read(folder.resolve("instance.json")));
    assertEquals(result.schedule(), Taut.readResult(folder.resolve("result.json")).schedule());
    assertTrue(Files.readString(folder.resolve("model.mps")).endsWith("ENDATA\n"));
  }
}
