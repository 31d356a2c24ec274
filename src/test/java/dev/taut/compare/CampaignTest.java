package dev.taut.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.testing.Cli;
import dev.taut.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CampaignTest {
  private static void assertHas(String text, String part) {
    assertTrue(text.contains(part), text);
  }

  @Test
  void runsEveryCombinationAndSavesResultsThatVerify(@TempDir Path folder) throws IOException {
    Study study = Study.in(folder);
    Outside.Ended ended = study.compare();
    assertHas(ended.out(), "8 runs of 2 solvers on 2 instances");
    assertHas(ended.err(), "[7/8] b.json, bnb,tabu, seed 1: proved, 9");
    assertHas(ended.err(), " s left");
    assertEquals(List.of("7", "7", "7", "7", "9", "9", "9", "9"), study.column("objective"));
    assertEquals(
        List.of("bnb,tabu", "bnb,tabu", "tabu", "tabu"), study.column("solver").subList(0, 4));
    assertEquals(List.of("1", "2", "1", "2"), study.column("seed").subList(0, 4));
    Path result = study.output().resolve(study.column("result").get(0));
    assertEquals(0, Cli.run("verify", study.instances().resolve("a.json"), result).exit());
    for (String name : List.of("report.html", "summary.md")) {
      assertHas(Files.readString(study.output().resolve(name)), "primal integral");
    }
    assertHas(
        Files.readString(study.output().resolve("summary.tex")), "primal\\\\\\smash{integral}");
  }

  @Test
  void repeatsNothingThoughFilesMoveOrChangeTheirLayout(@TempDir Path folder) throws IOException {
    Study study = Study.in(folder);
    study.compare();
    Map<Path, String> before = study.records();
    Study moved = new Study(Files.move(study.instances(), folder.resolve("moved")), study.output());
    Path file = moved.instances().resolve("a.json");
    Files.writeString(file, Files.readString(file).replace(" ", ""));
    assertHas(moved.compare().err(), "0 runs to do, 8 finished before");
    assertEquals(before, study.records());
    assertEquals(8, study.column("seed").size());
  }

  @Test
  void aChangedInstanceIsRunAgainAndReplacesTheOldOne(@TempDir Path folder) throws IOException {
    Study study = Study.in(folder);
    study.compare();
    study.write("a.json", 4);
    Outside.Ended ended = study.compare();
    assertHas(ended.err(), "4 runs to do, 4 finished before");
    assertHas(ended.out(), "the instance has changed since: 4 runs");
    assertEquals(List.of("8", "8", "8", "8", "9", "9", "9", "9"), study.column("objective"));
  }

  @Test
  void aChangedSettingIsNeverTakenForAFinishedRun(@TempDir Path folder) throws IOException {
    Study study = Study.in(folder);
    Files.delete(study.instances().resolve("b.json"));
    study.compare();
    assertHas(study.compare("--time-limit", 20).out(), "tabu (time-limit 20)");
    assertHas(study.compare("--gap", 0.5).err(), "4 runs to do;");
    assertHas(study.compare("--machines", 4).err(), "4 runs to do;");
    assertTrue(study.column("instance").contains("a.json --machines=4"));
    Path config =
        Files.writeString(
            folder.resolve("config.json"), "{\"solvers\": [{\"name\": \"bnb\", \"share\": 3}]}");
    assertHas(study.compare("--config", config).err(), "2 runs to do, 2 finished before");
  }

  @Test
  void aDamagedRunIsDoneAgain(@TempDir Path folder) throws IOException {
    Study study = Study.in(folder);
    study.compare();
    List<Path> results = study.column("result").stream().map(study.output()::resolve).toList();
    Files.delete(results.get(0));
    Files.writeString(results.get(1), "{");
    Files.writeString(
        Path.of(results.get(2).toString().replaceFirst("json$", "record")), "{\"file\": 1}");
    assertHas(study.compare().err(), "3 runs to do, 5 finished before");
    assertEquals("0 runs to do, 8 finished before", study.compare().err().strip());
  }

  @Test
  void aFailedRunIsRepeatedOnlyWhenAsked(@TempDir Path folder) throws IOException {
    Study study = Study.in(folder);
    study.compare();
    Map.Entry<Path, String> first = study.records().entrySet().iterator().next();
    Files.writeString(first.getKey(), first.getValue().replace("\"proved\"", "\"failed\""));
    study.compare();
    assertTrue(study.column("ending").contains("failed"));
    assertHas(study.compare("--retry-failed").err(), "1 run to do");
    assertFalse(study.column("ending").contains("failed"));
  }

  @Test
  void aContradictionIsAFaultOfOurs(@TempDir Path folder) throws IOException {
    Study study = Study.in(folder);
    study.compare();
    Map.Entry<Path, String> first = study.records().entrySet().iterator().next();
    Files.writeString(first.getKey(), first.getValue().replace("\"bound\": 7", "\"bound\": 8"));
    Outside.Ended ended = Cli.run("compare", "--report-only", "--output", study.output());
    assertEquals(1, ended.exit());
    assertHas(ended.out(), "Contradiction on a.json");
  }

  @Test
  void aBadFileOrAnotherProblemDoesNotStopTheRest(@TempDir Path folder) throws IOException {
    Study study = Study.in(folder);
    study.write("0.json", -1);
    Files.copy(
        Path.of("instances/preemptive/print-shop.json"), study.instances().resolve("p.json"));
    String err = study.compare("--solver", "lp").err();
    assertHas(err, "0.json");
    assertHas(err, "tabu on the preemptive instances");
    assertEquals(10, study.column("seed").size());
    assertHas(Files.readString(study.output().resolve("report.html")), "0.json");
  }

  @Test
  void itsOwnFilesAreNoInstances(@TempDir Path folder) throws IOException {
    Path instances = Study.in(folder).instances();
    Study inside = new Study(instances, instances);
    inside.compare();
    assertEquals("0 runs to do, 8 finished before", inside.compare().err().strip());
  }

  @Test
  void shardsAtOnceFillOneFolder(@TempDir Path folder)
      throws IOException, InterruptedException, ExecutionException {
    Study study = Study.in(folder);
    assertHas(
        study.compare("--shard", "4/4").out(), "Not finished yet: 6 of the campaign's 8 runs");
    List<FutureTask<Outside.Ended>> shards =
        Stream.of("1/4", "2/4", "3/4")
            .map(shard -> new FutureTask<>(() -> study.compare("--shard", shard)))
            .toList();
    shards.forEach(shard -> new Thread(shard).start());
    for (FutureTask<Outside.Ended> shard : shards) {
      assertHas(shard.get().err(), "2 runs to do;");
    }
    assertEquals(List.of("1", "2", "1", "2", "1", "2", "1", "2"), study.column("seed"));
  }

  @ParameterizedTest
  @CsvSource({
    "--solver, tabuu, did you mean",
    "--shard, 3/2, K from 1 to N",
    "--sbatch, 0, 1 or more",
    "--time-limit, 0, --time-limit",
    "--machines, 1, none of the 2 files"
  })
  void badUsageWritesNothing(String flag, String value, String message, @TempDir Path folder)
      throws IOException {
    Study study = Study.in(folder);
    Outside.Ended ended = Cli.run(study.command(flag, value));
    assertEquals(2, ended.exit());
    assertHas(ended.err(), message);
    assertFalse(Files.exists(study.output()));
  }

  @Test
  void aLaterFormatIsLeftAlone(@TempDir Path folder) throws IOException {
    Study study = Study.in(folder);
    Files.writeString(
        Files.createDirectory(study.output()).resolve("comparison.json"), "{\"format\": 2}");
    assertHas(Cli.run(study.command()).err(), "use a newer Taut");
    assertFalse(Files.exists(study.output().resolve("runs")));
  }
}
