package dev.taut.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A campaign in a process of its own, stopped in the middle of a run. */
class StoppedCampaignTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @Timeout(180)
  void keepsItsFinishedRunsAndNoOther(boolean killed, @TempDir Path folder)
      throws IOException, InterruptedException {
    Study study = Study.in(folder);
    // Last in the order, and far too hard for the paper's search to prove.
    Path hard = study.instances().resolve("c.json");
    assertEquals(
        0,
        Cli.run("generate", "multiprocessor", "--jobs", 300, "--machines", 40, "--output", hard)
            .exit());
    Object[] command = {
      "compare",
      study.instances(),
      "--solver",
      "tabu-classic",
      "--threads",
      1,
      "--time-limit",
      150,
      "--output",
      study.output()
    };
    Path log = folder.resolve("log");
    Process process =
        Cli.process(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      while (!Files.readString(log).contains("[2/3]")) {
        assertTrue(process.isAlive(), Files.readString(log));
        Thread.sleep(20);
      }
      if (killed) {
        process.destroyForcibly().waitFor();
      } else {
        process.destroy();
        assertEquals(4, process.waitFor(), Files.readString(log));
        assertEquals(List.of("a.json", "b.json"), study.column("instance"));
      }
    } finally {
      process.destroyForcibly();
    }
    Map<Path, String> saved = study.records();
    assertEquals(2, saved.size());
    study.write("c.json", 1);
    assertTrue(Cli.run(command).err().startsWith("1 run to do, 2 finished before"));
    assertTrue(study.records().entrySet().containsAll(saved.entrySet()));
  }
}
