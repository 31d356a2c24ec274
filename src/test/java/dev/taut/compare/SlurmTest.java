package dev.taut.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.taut.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class SlurmTest {
  /** A name that a careless script would split, expand or run. */
  private static final String AWKWARD = "it's $HOME `x` 100%a; \"b\"";

  @Test
  void aShardsScriptRunsItsShareFromAnywhere(@TempDir Path folder) throws IOException {
    Study study = Study.in(folder.resolve(AWKWARD));
    study.compare("--sbatch", 3, "--machines", 4, "--time-limit", 600);
    Path script = study.output().resolve("slurm/shards.sbatch");
    assertTrue(
        Files.readAllLines(script)
            .containsAll(
                List.of("#SBATCH --array=1-3", "#SBATCH --cpus-per-task=1", "#SBATCH --time=46")),
        Files.readString(script));
    assertEquals(Map.of(), study.records());

    ProcessBuilder shard =
        new ProcessBuilder(Outside.require("sh").toString(), script.toString())
            .directory(folder.toFile());
    shard.environment().clear();
    shard.environment().put("SLURM_ARRAY_TASK_ID", "3");
    Outside.Ended ended = Outside.run(shard);
    assertEquals(0, ended.exit(), ended.err());
    assertTrue(
        study
            .compare("--machines", 4, "--time-limit", 600)
            .err()
            .startsWith("6 runs to do, 2 finished before"));
  }

  @Test
  @Timeout(240)
  void aRealClusterRunsTheArrayAndThenTheReport(@TempDir Path folder)
      throws IOException, InterruptedException {
    // Tests must never submit to a cluster that merely happens to be there.
    assumeTrue(
        System.getenv("SLURM_CONF") != null
            && slurm("scontrol", "show", "config").matches("(?s).*ClusterName += taut\\s.*"),
        "no test cluster answers; start one with .ci/slurm, and set SLURM_CONF");
    Study study = Study.in(folder.resolve(AWKWARD));
    String submit = study.compare("--sbatch", 2).out().strip();
    Outside.Ended submitted =
        Outside.run(new ProcessBuilder("sh", "-c", submit + " --partition=test"));
    assertEquals(0, submitted.exit(), submitted.err());
    while (!slurm("squeue", "--noheader", "--name=taut,taut-report").isBlank()) {
      Thread.sleep(200);
    }
    Path logs = study.output().resolve("slurm/logs");
    for (String shard : List.of("shard-1.log", "shard-2.log")) {
      String log = Files.readString(logs.resolve(shard));
      assertTrue(log.contains("[4/4]"), log);
    }
    String report = Files.readString(logs.resolve("report.log"));
    assertTrue(report.contains("8 runs of 2 solvers on 2 instances"), report);
    assertEquals(Collections.nCopies(8, "optimal"), study.column("status"));
  }

  private static String slurm(String... command) {
    Outside.require(command[0]);
    return Outside.run(new ProcessBuilder(command)).out();
  }
}
