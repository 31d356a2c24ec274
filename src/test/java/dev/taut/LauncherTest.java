package dev.taut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.testing.Outside;
import dev.taut.testing.Outside.Ended;
import dev.taut.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The two launchers, in a checkout whose Maven and Java are stand-ins. */
@Timeout(120)
class LauncherTest {
  private static final String BUILD =
      "echo built >>builds; mkdir -p target/lib; : >target/taut.jar";

  @TempDir private Path folder;
  private Path checkout;

  @BeforeEach
  void makeTheCheckout() throws IOException {
    checkout = folder.resolve("my checkout");
    for (String name : List.of("src/main", "src/dist/bin", "configs", "bin")) {
      Files.createDirectories(checkout.resolve(name));
    }
    for (String name : List.of("taut", "src/dist/bin/taut", "pom.xml")) {
      Files.copy(Path.of(name), checkout.resolve(name));
    }
    standIn("mvn", BUILD);
    standIn("java", "for last; do :; done; echo \"$last\"");
  }

  private void standIn(String program, String script) throws IOException {
    Path file = Files.writeString(checkout.resolve("bin").resolve(program), "#!/bin/sh\n" + script);
    assertTrue(file.toFile().setExecutable(true));
  }

  private ProcessBuilder taut() {
    ProcessBuilder command =
        new ProcessBuilder(
            Outside.require("sh").toString(), checkout.resolve("taut").toString(), "a b");
    command.environment().put("JAVA_HOME", checkout.toString());
    command.environment().merge("PATH", checkout.resolve("bin") + ":", (old, ours) -> ours + old);
    return command;
  }

  @Test
  void twoFirstRunsBuildOnce() throws IOException, InterruptedException {
    Outside.require("flock");
    standIn("mvn", "sleep 0.2; " + BUILD);
    Process other = taut().start();
    assertEquals("a b\n", Outside.run(taut()).out());
    assertEquals(0, other.waitFor());
    assertEquals(List.of("built"), Files.readAllLines(checkout.resolve("builds")));
  }

  @Test
  void aFailedBuildRunsNothingAndIsTriedAgain() throws IOException {
    standIn("mvn", BUILD + "; echo \"$MAVEN_OPTS\"; exit 3");
    Ended failed = Outside.run(taut());
    assertEquals(new Ended(1, "", failed.err()), failed);
    assertTrue(failed.err().contains("-Djansi.noreset=true\ntaut: the build failed"), failed.err());
    standIn("mvn", BUILD);
    assertEquals(new Ended(0, "a b\n", "taut: building ...\n"), Outside.run(taut()));
    assertEquals(new Ended(0, "a b\n", ""), Outside.run(taut()));
  }

  @Test
  void aCheckoutThatCannotBeWrittenGetsOneMessage() throws IOException {
    // Not even root can make a folder where a file is.
    Files.createFile(checkout.resolve("target"));
    Ended ended = Outside.run(taut());
    assertEquals(1, ended.exit());
    assertTrue(ended.err().matches("taut: .* cannot be written; .*\n"), ended.err());
  }

  @Test
  void aSignalDuringTheWarmUpEndsItAndLeavesItForNextTime()
      throws IOException, InterruptedException {
    standIn("java", "sleep 0.2; : >\"$JAVA_HOME/warming\"; exec sleep 200");
    Process process = taut().start();
    Samples.await("the warm-up", () -> Files.exists(checkout.resolve("warming")));
    List<ProcessHandle> warming = process.children().toList();
    process.destroy();
    assertEquals(4, process.waitFor());
    assertTrue(warming.stream().noneMatch(ProcessHandle::isAlive));
    assertFalse(Files.exists(checkout.resolve("target/taut.jsa")));
  }
}
