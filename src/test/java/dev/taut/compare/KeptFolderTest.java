package dev.taut.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.document.Words;
import dev.taut.io.result.ResultDocument;
import dev.taut.testing.Cli;
import dev.taut.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A folder that release 1 wrote. Never write it afresh: every later release must open it as it is.
 */
class KeptFolderTest {
  private static final Path KEPT = Path.of("src/test/resources/comparisons/format-1");

  private static Study copy(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(KEPT)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(KEPT.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    return new Study(folder.resolve("jobs"), folder.resolve("study"));
  }

  @Test
  void reportsFromIt(@TempDir Path folder) throws IOException {
    Study study = copy(folder);
    Outside.Ended ended = Cli.run("compare", "--report-only", "--output", study.output());
    assertEquals(new Outside.Ended(0, ended.out(), ""), ended);
    Study kept = new Study(KEPT, KEPT.resolve("study"));
    for (String column :
        List.of(
            "instance",
            "solver",
            "seed",
            "status",
            "objective",
            "bound",
            "gap",
            "seconds",
            "ending",
            "primalIntegral")) {
      assertEquals(kept.column(column), study.column(column), column);
    }
    assertEquals(
        kept.column("status"),
        study.column("result").stream()
            .map(file -> Words.of(ResultDocument.read(study.output().resolve(file)).status()))
            .toList());
  }

  @Test
  void resumesItThoughAnotherVersionWroteIt(@TempDir Path folder) throws IOException {
    Study study = copy(folder);
    for (Map.Entry<Path, String> record : study.records().entrySet()) {
      Files.writeString(record.getKey(), record.getValue().replace("\"Taut ", "\"Taut 0."));
    }
    study.write("new.json", 1);
    Outside.Ended ended =
        Cli.run(
            "compare",
            study.instances(),
            "--solver",
            "portfolio",
            "--threads",
            1,
            "--iterations",
            1,
            "--output",
            study.output());
    assertTrue(
        ended.err().startsWith("1 run to do, " + (study.records().size() - 1) + " finished before"),
        ended.err());
    assertTrue(ended.out().contains("different versions"), ended.out());
    assertEquals(List.of("", "rechecked whole", ""), study.column("proof"));
  }
}
