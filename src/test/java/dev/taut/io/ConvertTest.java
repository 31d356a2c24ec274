package dev.taut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.Cut;
import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.Solution;
import dev.taut.document.Node;
import dev.taut.document.json.JsonWriter;
import dev.taut.problem.Posed;
import dev.taut.testing.Cli;
import dev.taut.testing.Outside;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvertTest {
  @TempDir Path folder;

  private Outside.Ended convert(String content, String output, String... options) {
    Object[] arguments =
        Stream.concat(
                Stream.of("convert", "-", "--output", folder.resolve(output).toString()),
                Arrays.stream(options))
            .toArray();
    return Cli.runWithInput(content.getBytes(StandardCharsets.UTF_8), arguments);
  }

  private String written(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  private static String chain(String first, String second) {
    return """
        {"problem": "crashing", "deadline": 9, "jobs": [
          {"id": "FIRST", "minDuration": 1, "maxDuration": 2, "rate": 0.125},
          {"id": "SECOND", "minDuration": 1, "maxDuration": 2, "unitCost": 3, "baseDuration": 4, "after": ["FIRST"]},
          {"id": "z", "minDuration": 0, "maxDuration": 0, "after": ["FIRST", "SECOND"]}]}
        """
        .replace("FIRST", first)
        .replace("SECOND", second);
  }

  @Test
  void aTableWithItsOptionsIsTheInstanceAgain() throws IOException {
    for (Posed<?> posed : Samples.all()) {
      Outside.Ended out = convert(JsonWriter.line(posed.document()), "a.csv");
      String options =
          out.err().lines().findFirst().orElseThrow().replaceFirst(".*read it with: ", "");
      assertEquals(
          0, convert(written("a.csv"), "b.json", options.split(" ", -1)).exit(), out.err());
      Posed<?> read = InstanceReader.read(folder.resolve("b.json"));
      assertEquals(Samples.rows(posed), Samples.rows(read));
      Node.Obj back = read.document().with("jobs", posed.document().get("jobs").orElseThrow());
      for (String key : posed.document().keys()) {
        assertTrue(
            posed.document().get(key).equals(back.get(key))
                || out.err().matches("(?s).*cannot hold.* " + key + "\\b.*"),
            key);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "=1+1|-2",
        "3.0|3",
        "a,b|Fräsen 工程",
        "'x|@y",
        "none|0",
        "Total|Sum",
        "say \\\"hi\\\"|two\\nlines",
        "AB|A B"
      })
  void oddIdsSurviveATable(String first, String second) throws IOException {
    Outside.Ended out = convert(chain(first, second), "a.csv");
    assertEquals(0, out.exit(), out.err());
    assertEquals(
        Given.text(chain(first, second)).read().instance(),
        Given.text(written("a.csv")).with("deadline", 9).read().instance());
    assertFalse(Pattern.compile("(?m)(^|,)\"?[=@-]").matcher(written("a.csv")).find());
  }

  @Test
  void anIdThatATableWouldChangeIsRefused() {
    Outside.Ended out = convert(chain(" padded", "b"), "a.csv");
    assertEquals(2, out.exit());
    assertTrue(out.err().contains("cannot hold job \" padded\""), out.err());
    assertFalse(Files.exists(folder.resolve("a.csv")));
  }

  @Test
  void aBudgetIsOneAmountOrAList() throws IOException {
    String table = "id,release,duration\na,2,5\nb,4,5\n";
    convert(table, "a.json", "--machines", "1", "--budget", "3");
    assertTrue(written("a.json").contains("{\"time\": 2, \"amount\": 3}"));
    convert(table, "a.json", "--machines", "1", "--budget", "2:1,4:0.5", "--mode", "carried");
    assertTrue(
        written("a.json").contains("{\"time\": 4, \"amount\": 0.5}")
            && written("a.json").contains("carried"));
  }

  @ParameterizedTest
  @CsvSource({
    "--deadline,5d",
    "--deadline,-1",
    "--machines,2.5",
    "--budget,1:2:3",
    "--mode,pooled",
    "--format,xml",
    "--problem,crash",
    "--column,after",
    "--decimal,dot"
  })
  void aBadOptionIsNamed(String option, String value) {
    Outside.Ended out = convert(chain("a", "b"), "a.json", option, value);
    assertEquals(2, out.exit());
    assertTrue(out.err().contains(option), out.err());
  }

  @Test
  void aScheduleKeepsNamesAsTextAndListsEachCutOnce() throws IOException {
    StringWriter out = new StringWriter();
    List<Run> runs =
        List.of(
            Run.of("=1+1", new int[] {1, 2}, 0, 1.5),
            Run.of("é;x", 1, 2, 3),
            Run.of("é;x", 2, 3, 4));
    ScheduleCsv.write(
        Solution.of(
            new Schedule(
                runs,
                List.of(new Cut("é;x", 0, 1), new Cut("é;x", 2, 0.5), new Cut("gone", 2, 4)))),
        Map.of(),
        out);
    assertEquals(
        "\uFEFFjob,machines,start,end,cut\r\n'=1+1,1 2,0,1.5,0\r\n\"é;x\",1,2,3,1.5\r\n\"é;x\",2,3,4,0\r\ngone,,2,2,4\r\n",
        out.toString());
  }
}
