package dev.taut.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.Result;
import dev.taut.catalog.Problems;
import dev.taut.document.Node;
import dev.taut.document.Numbers;
import dev.taut.document.Words;
import dev.taut.document.json.JsonReader;
import dev.taut.document.json.JsonWriter;
import dev.taut.io.result.ResultDocument;
import dev.taut.testing.Browser;
import dev.taut.testing.Cli;
import dev.taut.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The pages that the commands write, opened in a browser. */
class PagesTest {
  private static final String HOSTILE = "</script><!--<img src=x onerror=\"hacked=1\">'&amp;{}${x}";

  @TempDir static Path folder;
  private static Browser browser;

  @BeforeAll
  static void start() throws IOException {
    browser = Browser.start();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void nothingIsLoggedOrFetched() {
    browser.assertQuiet();
  }

  static List<String> problems() {
    return Problems.names();
  }

  private static Outside.Ended open(String command, String instance, int exit) throws IOException {
    Path file = Files.writeString(folder.resolve("instance.json"), instance);
    Path page = folder.resolve("page.html");
    Outside.Ended ended = Cli.run(command, file, "--report", page, "--gap", 0.9, "--json");
    assertEquals(exit, ended.exit(), ended.err());
    browser.open(page);
    return ended;
  }

  @Test
  void aProjectShowsItsLinksModesLatenessLoadsAndChain() throws IOException {
    open(
        "solve",
        """
        {"problem": "project", "resources": {"crew": 2, %1$s: 1}, "deadline": 5, "jobs": [
         {"id": "dig", "name": %1$s, "duration": 4, "uses": {"crew": 1}},
         {"id": "pour", "modes": [{"duration": 9}, {"duration": 3, "cost": 7}], "uses": {%1$s: 1},
          "target": 3, "lateCost": 2,
          "after": [{"job": "dig", "type": "SS", "lag": 2}, {"job": "dig", "type": "FF", "lag": -1}]}]}
        """
            .formatted(JsonWriter.line(Node.of(HOSTILE))),
        0);
    String text = browser.textOf("body");
    for (String part :
        List.of(
            "a chain of 2 jobs",
            "Lateness is paid for 1 job",
            "crew: 40% of 2 used",
            HOSTILE + ": 60% of 1 used")) {
      assertTrue(text.contains(part), () -> "no " + part + " in: " + text);
    }
    String tip =
        browser
            .click("#runs tbody tr:last-child button")
            .textOf("#by-job .tip")
            .replaceAll("\\s+", " ");
    for (String part : List.of("Mode 2 of 2", "Late by 2", "SS+2", "FF-1")) {
      assertTrue(tip.contains(part), tip);
    }
    String shapes =
        "new Set(document.querySelector('#by-job .stage .%s').getAttribute('d').match(/M[^M]+/g)).size";
    assertEquals(2, browser.number(shapes.formatted("arrow")));
    assertEquals(2, browser.number(shapes.formatted("critical")));
    assertEquals("undefined", browser.eval("typeof hacked"));
  }

  private static String hostileInstance() {
    return """
        {"problem": "preemptive", "name": %1$s, "machines": 1, "budgets": [{"time": 0, "amount": 1}],
         "jobs": [{"id": %1$s, "duration": 5, "minDuration": 2}]}
        """
        .formatted(JsonWriter.line(Node.of(HOSTILE)));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void everyProblemHasAReport(String problem) throws IOException {
    Outside.Ended solved = open("solve", Cli.run("generate", problem, "--jobs", 7).out(), 0);
    Result result = ResultDocument.read(JsonReader.parse("result", solved.out()));
    assertTrue(
        browser.textOf(".answer").contains(" " + Numbers.brief(result.objective().orElseThrow())));
    assertTrue(browser.count(".stage .bar[d^=M]") > 0);
    assertTrue(browser.count("#runs tbody tr") >= result.schedule().orElseThrow().runs().size());
    // The objective and the bound, and for each resource its load and its capacity.
    assertEquals(2 + 2 * browser.count("h3"), browser.count(".plot polyline"));
    String text = browser.textOf("main");
    result
        .solvers()
        .forEach(
            solver ->
                assertTrue(text.contains(solver.name() + "\t" + Words.of(solver.outcome())), text));
  }

  @Test
  void hostileNamesStayText() throws IOException {
    open("solve", hostileInstance(), 0);
    browser.hover("#by-machine .stage .bar.b0");
    for (String place : List.of("h1", ".tip strong", "#runs tbody button")) {
      assertEquals(HOSTILE, browser.textOf(place));
    }
    assertEquals(HOSTILE + " · Taut", browser.eval("document.title"));
    assertEquals("0undefined", browser.eval("document.images.length + typeof hacked"));
  }

  @Test
  void anInfeasibleInstanceHasItsReasonAndNoChart() throws IOException {
    open(
        "solve",
        """
        {"problem": "windows", "jobs": [
          {"id": "<b>a", "release": 0, "due": 3, "workload": 1, "minDuration": 2},
          {"id": "<b>b", "release": 0, "due": 3, "workload": 1, "minDuration": 2}]}
        """,
        3);
    assertTrue(browser.textOf(".answer").startsWith("No schedule exists: "));
    assertEquals(0, browser.count("svg, b"));
  }

  @Test
  void aCurveHasItsChartBandAndTable() throws IOException {
    open("tradeoff", hostileInstance(), 0);
    assertEquals(HOSTILE, browser.textOf("h1"));
    assertEquals(11, browser.count("tbody tr"));
    assertEquals(11, browser.count(".plot circle.s0"));
    assertEquals(1, browser.count(".plot .band"));
    assertEquals(0, browser.count("img, script"));
  }
}
