package dev.taut.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.taut.testing.Cli;
import dev.taut.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A folder of tiny instances and the folder of their comparison. */
record Study(Path instances, Path output) {
  /** Makes two instances, whose optima are 7 and 9. */
  static Study in(Path folder) throws IOException {
    Study study =
        new Study(Files.createDirectories(folder.resolve("jobs")), folder.resolve("study"));
    study.write("a.json", 3);
    study.write("b.json", 5);
    return study;
  }

  /** Writes an instance whose optimum is the duration plus 4. */
  Path write(String name, int duration) throws IOException {
    return Files.writeString(
        instances.resolve(name),
        """
        {"problem": "multiprocessor", "machines": 3, "jobs": [
          {"id": "x", "size": 2, "duration": %s}, {"id": "y", "size": 2, "duration": 4},
          {"id": "z", "size": 1, "duration": 2}]}
        """
            .formatted(duration));
  }

  /** Returns a command for two solvers and two seeds. */
  Object[] command(Object... more) {
    return Stream.concat(
            Stream.of(
                "compare",
                instances,
                "--solver",
                "tabu",
                "--solver",
                "bnb,tabu",
                "--seeds",
                2,
                "--threads",
                1,
                "--iterations",
                50,
                "--output",
                output),
            Stream.of(more))
        .toArray();
  }

  /** Runs the command, which must succeed. */
  Outside.Ended compare(Object... more) {
    Outside.Ended ended = Cli.run(command(more));
    assertEquals(0, ended.exit(), ended.err());
    return ended;
  }

  /** Returns one column of runs.csv. */
  List<String> column(String name) throws IOException {
    try (CsvReader<NamedCsvRecord> csv =
        CsvReader.builder().ofNamedCsvRecord(output.resolve("runs.csv"))) {
      return csv.stream().map(row -> row.getField(name)).toList();
    }
  }

  /** Returns each run's record, which holds the instant at which it ended. */
  Map<Path, String> records() throws IOException {
    Map<Path, String> records = new TreeMap<>();
    try (Stream<Path> files = Files.walk(output)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".record")).toList()) {
        records.put(file, Files.readString(file));
      }
    }
    return records;
  }
}
