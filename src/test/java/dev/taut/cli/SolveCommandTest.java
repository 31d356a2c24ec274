package dev.taut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.taut.document.json.JsonReader;
import dev.taut.io.result.ResultDocument;
import dev.taut.testing.Cli;
import dev.taut.testing.Outside;
import dev.taut.testing.Samples;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SolveCommandTest {
  @TempDir private Path folder;

  @Test
  void theSummaryGivesTheAnswerAndTheSchedule() {
    Outside.Ended ended = Cli.run("solve", Samples.WU_WANG, "--time-limit", 60);
    assertEquals(new Outside.Ended(0, ended.out(), ""), ended);
    assertTrue(
        ended
            .out()
            .matches(
                "(?s)Optimal schedule.*makespan +270.*bound +270.*gap +0%.*job +start +end +machines.*"),
        ended.out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --solver tabuu                | did you mean "tabu"?
      --time-limit 0                | --time-limit: 0 is out of range
      --time-limit NaN              | --time-limit: NaN is out of range
      --time-limit soon             | --time-limit
      --gap 5                       | such as 0.01
      --threads 0                   | --threads: 0
      --iterations -1               | --iterations: -1
      --timelimit 5                 | did you mean --time-limit?
      --output result.txt           | use .json or .csv
      --output no/such/result.json  | its folder does not exist
      --config missing.json         | missing.json
      --start missing.json          | missing.json
      """)
  void badUsageIsOneMessageAndExit2(String options, String expected) {
    Outside.Ended ended =
        Cli.run(
            Stream.concat(
                    Stream.of("solve", Samples.WU_WANG),
                    Pattern.compile(" ").splitAsStream(options))
                .toArray());
    assertEquals(new Outside.Ended(2, "", ended.err()), ended);
    assertTrue(ended.err().contains(expected), ended.err());
    assertEquals(1, ended.err().lines().count(), ended.err());
  }

  @Test
  void theInputIsNeverOverwritten() throws IOException {
    Path instance = Files.copy(Samples.WU_WANG, folder.resolve("instance.json"));
    assertEquals(2, Cli.run("solve", instance, "--output", instance).exit());
    assertEquals(Files.readString(Samples.WU_WANG), Files.readString(instance));
  }

  @Test
  void aFullDiskLosesNoAnswer() {
    assumeTrue(Files.exists(Path.of("/dev/full")), "there is no /dev/full");
    Outside.Ended ended = Cli.run("solve", Samples.WU_WANG, "--json", "--output", "/dev/full");
    assertEquals(1, ended.exit());
    assertEquals(
        OptionalDouble.of(270),
        ResultDocument.read(JsonReader.parse("out", ended.out())).objective());
    assertTrue(ended.err().contains("could not be written"), ended.err());
  }

  @Test
  void anAnswerThatCannotBePrintedIsNoSuccess() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    StringWriter err = new StringWriter();
    Session session = new Session(InputStream.nullInputStream(), closed, err, false);
    assertEquals(1, Commands.run(session, "generate", "multiprocessor", "--jobs", "3"));
    assertTrue(err.toString().contains("standard output could not be written"), err.toString());
  }

  @ParameterizedTest
  @MethodSource("dev.taut.catalog.Problems#names")
  void oneThreadWithIterationsRepeatsExactly(String problem) {
    Path instance = folder.resolve("instance.json");
    assertEquals(
        0, Cli.run("generate", problem, "--jobs", 40, "--seed", 2, "--output", instance).exit());
    Supplier<String> solve =
        () ->
            Cli.run(
                    "solve",
                    instance,
                    "--json",
                    "--threads",
                    1,
                    "--iterations",
                    10,
                    "--time-limit",
                    40)
                .out()
                .replaceAll("\"seconds\": [0-9.E-]+", "");
    String first = solve.get();
    assertTrue(first.contains("\"schedule\""), first);
    assertEquals(first, solve.get());
  }

  @Test
  void helpAndVersionAnswerForEveryCommand() {
    for (String command :
        Commands.parser(
                new Session(
                    InputStream.nullInputStream(), Writer.nullWriter(), Writer.nullWriter(), false),
                "")
            .getSubcommands()
            .keySet()) {
      assertTrue(Cli.run(command, "--help").out().contains("Example"), command);
      assertTrue(Cli.run("--help").out().contains(command), command);
    }
    assertTrue(Cli.run("--version").out().matches("taut \\d+\\.\\d+\\.\\d+\\R"));
    assertEquals(2, Cli.run().exit());
  }

  @Test
  void solversSaysWhatWouldRun() {
    assertTrue(Cli.run("solvers").out().contains("scip:m2"));
    assertTrue(
        Cli.run("solvers", Samples.WU_WANG)
            .out()
            .matches("(?s).*tabu +in the portfolio.*--model m1.*"));
  }
}
