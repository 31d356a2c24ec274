package dev.taut.tradeoff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.document.Numbers;
import dev.taut.document.json.JsonReader;
import dev.taut.document.json.JsonWriter;
import dev.taut.io.InstanceReader;
import dev.taut.portfolio.Settings;
import dev.taut.problem.Posed;
import dev.taut.testing.Cli;
import dev.taut.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TradeoffTest {
  /**
   * Two jobs side by side and one after both. A day costs 10, then 30 on the last, then 10 + 25.
   */
  private static final String PLAN =
      """
      id,after,minDuration,maxDuration,unitCost
      a,,2,5,10
      b,,3,4,25
      c,a;b,1,3,30
      """;

  @TempDir Path folder;

  private Path plan() throws IOException {
    return Files.writeString(folder.resolve("plan.csv"), PLAN);
  }

  private static Fields json(Outside.Ended ended) {
    assertEquals(0, ended.exit(), ended.err());
    return Fields.of(JsonReader.parse("curve", ended.out()));
  }

  /** Returns the points as "value:objective", having checked that each is optimal. */
  private static String optima(Fields curve, String axis) {
    StringJoiner points = new StringJoiner(" ");
    for (Node item : ((Node.Arr) curve.node("points").orElseThrow()).items()) {
      Fields point = Fields.of(item);
      assertEquals("optimal", point.text("status"));
      assertEquals(point.number("objective"), point.number("bound"), 1e-4);
      points.add(
          Numbers.brief(point.number(axis)) + ":" + Numbers.brief(point.number("objective")));
    }
    return points.toString();
  }

  @Test
  void crashingNeedsNoDeadline() throws IOException {
    Fields curve = json(Cli.run("tradeoff", plan(), "--json", "--time-limit", 200));
    assertEquals("4:105 5:70 6:40 7:10 8:0", optima(curve, "deadline"));
    assertEquals(
        "{\"deadline\": 4, \"bound\": 4}", JsonWriter.line(curve.node("shortest").orElseThrow()));
  }

  @Test
  void aMachineLimitMovesBothEndsAndTheOwnDeadlinePlaysNoPart() throws IOException {
    Fields curve =
        json(
            Cli.run(
                "tradeoff",
                plan(),
                "--json",
                "--time-limit",
                200,
                "--machines",
                1,
                "--deadline",
                2,
                "--points",
                3));
    assertEquals("6:115 9:30 12:0", optima(curve, "deadline"));
  }

  @Test
  void aBudgetRunsFromNothingToWhatBuysTheShortestMakespan() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("jobs.json"),
            """
            {"problem": "preemptive", "machines": 2, "jobs": [
              {"id": "a", "duration": 8, "minDuration": 2}, {"id": "b", "duration": 4}]}
            """);
    Fields curve = json(Cli.run("tradeoff", file, "--json", "--time-limit", 200, "--points", 3));
    assertEquals("0:8 4:4 8:2", optima(curve, "budget"));
    assertTrue(curve.node("shortest").isEmpty());
  }

  @Test
  void printsATableAndWritesCsv() throws IOException {
    Path csv = folder.resolve("curve.csv");
    Outside.Ended ended =
        Cli.run("tradeoff", plan(), "--time-limit", 200, "--points", 2, "--output", csv);
    assertTrue(ended.out().contains("All 2 points are optimal."), ended.out());
    assertTrue(ended.out().contains("No deadline below 4 can be met."), ended.out());
    assertTrue(ended.out().replaceAll(" +", " ").contains("8 0 0 0% 26.25 optimal"), ended.out());
    List<String> lines = Files.readAllLines(csv);
    assertEquals(
        List.of("deadline,status,objective,bound,gap", "8,optimal,0,0,0"),
        List.of(lines.get(0), lines.get(2)));
  }

  @Test
  void aCancelledCurveIsStillTrue() throws IOException {
    Path file = folder.resolve("plan.json");
    assertEquals(0, Cli.run("convert", plan(), "--deadline", 8, "--output", file).exit());
    Posed<?> posed = InstanceReader.read(file);
    Tradeoff<?> tradeoff = new Tradeoff<>(posed, Settings.defaults().withTimeLimit(1e6));
    tradeoff.cancel();
    Curve curve = tradeoff.run(OptionalInt.empty());
    assertEquals(4, curve.shortest().orElseThrow().bound());
    assertFalse(curve.shortest().orElseThrow().isProved());
  }

  @Test
  void badRequestsAreRefusedBeforeAnyWork() throws IOException {
    Path windows =
        Files.writeString(
            folder.resolve("w.json"), Cli.run("generate", "windows", "--jobs", 3).out());
    Map<String, Outside.Ended> refusals =
        Map.of(
            "an instance of crashing or preemptive", Cli.run("tradeoff", windows),
            "--points: 1 is out of range", Cli.run("tradeoff", plan(), "--points", 1),
            "is the input", Cli.run("tradeoff", plan(), "--output", plan()),
            "use .html", Cli.run("tradeoff", plan(), "--report", folder.resolve("curve.pdf")));
    refusals.forEach(
        (message, ended) -> {
          assertEquals(2, ended.exit());
          assertTrue(ended.err().contains(message), ended.err());
        });
  }
}
