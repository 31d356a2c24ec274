package dev.taut.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Instances that tests of the shared code use. */
public final class Samples {
  /** The paper's worked example, whose optimum is 270. */
  public static final Path WU_WANG =
      Path.of("instances", "multiprocessor", "wu-wang.json").toAbsolutePath();

  private Samples() {}

  /** Returns an instance whose durations are too fine for any solver to close the gap. */
  public static MultiprocessorInstance neverProved() {
    SplittableRandom random = new SplittableRandom(7);
    MultiprocessorInstance.Builder builder = MultiprocessorInstance.builder(24);
    for (int job = 0; job < 60; job++) {
      builder.job("j" + job, random.nextInt(3, 13), random.nextInt(10_000, 200_000));
    }
    return builder.build();
  }

  /** Returns a few jobs that any solver settles at once. Their optimum is 7. */
  public static MultiprocessorInstance needsSearch() {
    return MultiprocessorInstance.builder(4)
        .job("a", 1, 3)
        .job("b", 1, 4)
        .job("c", 1, 5)
        .job("d", 1, 5)
        .job("e", 3, 1)
        .job("f", 3, 2)
        .build();
  }

  /** Waits, generously, until the condition holds. */
  public static void await(String what, BooleanSupplier condition) {
    long giveUpAt = System.nanoTime() + TimeUnit.SECONDS.toNanos(90);
    while (!condition.getAsBoolean()) {
      assertTrue(System.nanoTime() < giveUpAt, "still waiting for " + what);
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
    }
  }

  /** Asserts that no solve has left a thread or a child process in this JVM. */
  public static void assertNothingLeftRunning() {
    await(
        "the solvers' threads to end",
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().startsWith("taut-")));
    assertEquals(List.of(), engines(ProcessHandle.current()));
  }

  /** Returns the live engine processes below this one. */
  public static List<ProcessHandle> engines(ProcessHandle parent) {
    return parent
        .children()
        .filter(
            child ->
                child.info().commandLine().orElse("").contains("-XX:+SuppressFatalErrorMessage"))
        .toList();
  }
}
