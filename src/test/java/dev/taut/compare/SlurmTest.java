package dev.taut.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.taut.testing.Cli;
import dev.taut.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
  void theReportGetsOnlyTheOptionsThatPlaceAJob(@TempDir Path folder) throws IOException {
    Study study = Study.in(folder);
    String submit = study.compare("--sbatch", 2).out().strip();
    Path sbatch =
        Files.writeString(
            folder.resolve("sbatch"),
            "#!/bin/sh\necho \"$*\" >&2\ngrep -o -e '--mem.*=' >&2\necho 7\n");
    assertTrue(sbatch.toFile().setExecutable(true));
    ProcessBuilder shell =
        new ProcessBuilder(
            "sh",
            "-c",
            submit + " -p long -t 9 --array=1-2%1 --account lab --mem-per-cpu=1G -qlow");
    shell.environment().put("PATH", folder + ":" + System.getenv("PATH"));
    assertEquals(
        List.of(
            "--parsable -p long -t 9 --array=1-2%1 --account lab --mem-per-cpu=1G -qlow",
            "--parsable --dependency=afterany:7 -p long --account lab -qlow", "--mem-per-cpu="),
        Outside.run(shell).err().replaceAll(" --output=\\S+", "").lines().toList());
  }

  @Test
  void aShardWithNoLocaleOpensANameOutsideAscii(@TempDir Path folder) throws IOException {
    Study study = Study.in(folder);
    // The shell makes the name, since this JVM may have no locale either.
    String script =
        """
        mv jobs/a.json "$(printf 'jobs/gr\\303\\266\\303\\237e.json')"
        LC_ALL=C.UTF-8 "$@" && env -i SLURM_ARRAY_TASK_ID=1 sh study/slurm/shards.sbatch
        """;
    ProcessBuilder shell = Cli.process(study.command("--sbatch", 1)).directory(folder.toFile());
    Outside.Ended ended =
        Outside.run(
            shell.command(
                Stream.concat(Stream.of("sh", "-c", script, "sh"), shell.command().stream())
                    .toList()));
    assertEquals(0, ended.exit(), ended.err());
    assertEquals(4, Collections.frequency(study.column("instance"), "größe.json"));
  }

  @Test
  void aJobsMemoryFollowsItsHeap() {
    assertEquals(2600, new JobJvm(List.of("-Xms64m")).megabytes());
    assertEquals(11264, new JobJvm(List.of("-Xmx1g", "-Xmx10G")).megabytes());
    assertEquals(1576, new JobJvm(List.of("-XX:MaxHeapSize=1073741824")).megabytes());
    assertTrue(new JobJvm(List.of("-Xms4g")).command().contains("-Xmx4096m"));
  }

  @Test
  void anArrayPastSlurmsUsualLimitGetsAWarning(@TempDir Path folder) throws IOException {
    Study study = Study.in(folder);
    for (int duration = 6; duration < 255; duration++) {
      study.write(duration + ".json", duration);
    }
    assertTrue(study.compare("--sbatch", 1001).err().contains("MaxArraySize"));
    assertFalse(study.compare("--sbatch", 1000).err().contains("MaxArraySize"));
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
        Outside.run(
            new ProcessBuilder(
                "sh", "-c", submit + " --partition test --mem-per-cpu=3000 --array=1-2%1 -Q"));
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
