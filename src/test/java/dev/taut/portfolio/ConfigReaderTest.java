package dev.taut.portfolio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.catalog.Problems;
import dev.taut.testing.Cli;
import dev.taut.testing.Outside;
import dev.taut.testing.Samples;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigReaderTest {
  @TempDir private Path folder;

  private Path config(String solver) throws IOException {
    return Files.writeString(
        folder.resolve("config.json"), "{\"timeLimit\": 60, \"solvers\": [" + solver + "]}");
  }

  @Test
  void theDefaultConfigIsTheOneBuiltIn() {
    assertEquals(Settings.defaults(), ConfigReader.read(Path.of("configs", "default.json")));
    assertEquals(Settings.defaults(), ConfigReader.read(Path.of("default")));
  }

  @Test
  void everyConfigFitsTheProblemsThatItIsFor() throws IOException {
    try (Stream<Path> configs = Files.list(Path.of("configs"))) {
      for (Path config : configs.toList()) {
        String name = config.getFileName().toString();
        for (String problem : Problems.names()) {
          if (!name.startsWith("paper-") || name.contains(problem)) {
            byte[] instance =
                Cli.run("generate", problem, "--jobs", 6).out().getBytes(StandardCharsets.UTF_8);
            Outside.Ended ended =
                Cli.runWithInput(
                    instance, "solve", "-", "--config", config, "--iterations", 20, "--gap", 0.99);
            assertEquals(0, ended.exit(), name + " on " + problem + ": " + ended);
          }
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {"name": "tabuu"}                              | solvers[0].name: "tabuu"
      {"name": "tabu"}, {"name": "tabu"}             | listed twice
      {"name": "tabu", "shair": 1}                   | did you mean "share"?
      {"name": "tabu", "timeLimit": -1}              | solvers[0].timeLimit: -1 is out of range
      {"name": "tabu", "parameters": {"colour": 1}}  | no parameter "colour"
      {"name": "tabu", "engine": {"a": 1}}           | passes nothing on
      {"name": "ltap"}                               | names no solver of multiprocessor
      """)
  void aFaultIsPlaced(String solver, String expected) throws IOException {
    Outside.Ended ended = Cli.run("solve", Samples.WU_WANG, "--config", config(solver));
    assertEquals(2, ended.exit());
    assertTrue(ended.err().contains(expected), ended.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      cp-sat  | "max_time_in_seconds": 0   | 4 | ''
      cp-sat  | "no_such_setting": true    | 4 | CP-SAT does not take "no_such_setting: true"
      scip:m2 | "no/such/setting": 1       | 4 | SCIP does not take "no/such/setting = 1"
      """)
  void settingsReachTheEngine(String solver, String setting, int exit, String warning)
      throws IOException {
    Outside.Ended ended =
        Cli.run(
            "solve",
            Samples.WU_WANG,
            "--config",
            config("{\"name\": \"" + solver + "\", \"engine\": {" + setting + "}}"));
    assertEquals(exit, ended.exit(), ended.toString());
    assertTrue(
        warning.isEmpty() ? ended.err().isEmpty() : ended.err().contains(warning), ended.err());
  }
}
