package dev.taut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.taut.api.Result;
import dev.taut.catalog.Problems;
import dev.taut.check.Tolerance;
import dev.taut.document.Words;
import dev.taut.io.result.ResultDocument;
import dev.taut.testing.Cli;
import dev.taut.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Solves each row of each expected.csv under instances/, as a user would, and verifies the result.
 */
class ExamplesTest {
  @TestFactory
  List<DynamicTest> everyExampleGivesItsExpectedValue(@TempDir Path folder) throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String problem : Problems.names()) {
      Path examples = Path.of("instances", problem);
      List<String> rows = Files.readAllLines(examples.resolve("expected.csv"));
      assertTrue(rows.size() > 1, problem + " has no example");
      for (String row : rows.subList(1, rows.size())) {
        tests.add(
            dynamicTest(
                problem + "/" + row,
                () -> solve(examples, row.split(",", -1), folder.resolve("result.json"))));
      }
    }
    return tests;
  }

  private static void solve(Path examples, String[] row, Path output) {
    Path file = examples.resolve(row[0]);
    Outside.Ended solved = run(row[1], "solve", file, "--time-limit", 60, "--output", output);
    Result result = ResultDocument.read(output);
    assertEquals(row[2], Words.of(result.status()), solved.out());
    assertEquals(Exit.of(result.status()), solved.exit());
    if (!row[3].isEmpty()) {
      assertTrue(
          Tolerance.same(result.objective().orElseThrow(), Double.parseDouble(row[3])),
          solved.out());
    }
    Outside.Ended verified = run(row[1].replaceAll("--solver \\S+", ""), "verify", file, output);
    assertEquals(0, verified.exit(), verified.toString());
  }

  private static Outside.Ended run(String options, Object... arguments) {
    return Cli.run(
        Stream.concat(
                Arrays.stream(arguments),
                Pattern.compile(" ").splitAsStream(options).filter(word -> !word.isEmpty()))
            .toArray());
  }
}
