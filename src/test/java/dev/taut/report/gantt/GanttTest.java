package dev.taut.report.gantt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.problem.Backdrop;
import dev.taut.report.html.Page;
import dev.taut.testing.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GanttTest {
  private static final String MACHINES = "#by-machine .stage > svg";

  /** Counts the pairs among a chart's bars, and among its texts, that overlap. */
  private static final String OVERLAPS =
      """
      [...document.querySelectorAll('.gantt:not([hidden]) .stage')].flatMap(stage => [
        [...stage.querySelectorAll('text')].map(text => text.getBoundingClientRect()),
        [...stage.querySelectorAll('.bar')].flatMap(bars =>
          [...bars.getAttribute('d').matchAll(/M(\\S+) (\\S+?)h(\\S+?)v(\\S+?)h/g)]
            .map(bar => ({x: +bar[1], y: +bar[2], width: +bar[3], height: +bar[4]})))
      ]).flatMap(boxes => boxes.flatMap((a, at) => boxes.slice(0, at).filter(b =>
        Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x) > 0.2 &&
        Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) > 0.2))).length
      """;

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

  private static void open(Samples sample) throws IOException {
    browser.open(sample.write(folder.resolve("page.html")));
  }

  private static String words(String selector) {
    return browser.textOf(selector).strip().replaceAll("\\s+", " ");
  }

  private static String texts(String selector) {
    return browser.eval(
        "[...document.querySelectorAll('"
            + selector
            + "')].map(text => text.textContent).join('|')");
  }

  @Test
  void everyFeatureIsDrawnAndTabulated() throws IOException {
    open(Samples.everything());
    assertEquals(
        "paused (1/2)|wide ×3|wide ×3|rushed|paused (2/2)", texts("#by-machine .stage .name"));
    assertEquals("deadline 24", texts("#by-job .limit"));
    for (String mark : List.of("window", "pause", "cut", "arrow", "break", "instant", "deadline")) {
      assertEquals(1, browser.count("#by-job .stage ." + mark + "[d^=M]"), mark);
    }
    assertEquals(6, browser.count("#runs tbody tr"));
    assertEquals("wide 3 1–2, 4 0 10 10", words("#runs tbody tr:nth-child(3)"));
    assertEquals("dropped 0 0 2 4 4 4 at time 2", words("#runs tbody tr:last-child"));
    assertEquals(0, browser.number(OVERLAPS));
  }

  @Test
  void hoverAndFocusShowDetails() throws IOException {
    open(Samples.everything());
    browser.hover("#by-machine .stage .bar.b2");
    assertEquals(
        "rushed Size 1 Machines 3 Start 11 End 17.5 Length 6.5 Release 8 Due 22 Time cut 3.5 Resource 7 Cost 7 After wide",
        words("#by-machine .tip"));
    browser.hover("h1").press(Browser.TAB.repeat(4));
    assertEquals("paused", words("#by-machine .tip strong"));
    assertEquals("rushed", browser.press(Browser.RIGHT).textOf("#by-machine .tip strong"));
    assertEquals("wide", browser.press(Browser.DOWN).textOf("#by-machine .tip strong"));
    assertEquals(1, browser.press(Browser.ESCAPE).count("#by-machine .tip[hidden]"));
  }

  @Test
  void twoThousandJobsAreSmallAndCanBeZoomedAndSearched() throws IOException {
    open(Samples.packed(2000, 64, 16));
    assertTrue(Files.size(folder.resolve("page.html")) < 1_000_000);
    String whole = texts("#by-machine .time");
    assertEquals(0, browser.number(OVERLAPS));
    browser.click("#by-machine [data-action=in]").click(MACHINES).press("++++");
    assertNotEquals(whole, texts("#by-machine .time"));
    assertTrue(browser.count("#by-machine .stage .name") > 10);
    assertEquals(0, browser.number(OVERLAPS));
    browser.press("0");
    assertEquals(whole, texts("#by-machine .time"));

    assertEquals(
        "Rows 51–100 of 2000", browser.click("[data-pages='1']").textOf("#runs [role=status]"));
    browser.click("#runs input").press("1998").click("#runs tbody button");
    assertEquals("job 1998", browser.textOf("#by-machine .tip strong"));
  }

  @Test
  void theWheelZoomsAtThePointerAndADragMoves() throws IOException {
    open(Samples.everything());
    String middle =
        browser
            .hover(MACHINES)
            .eval(
                "(box => box.y + box.height / 2)(document.querySelector('"
                    + MACHINES
                    + "').getBoundingClientRect())");
    BiConsumer<String, Integer> mouse =
        (event, x) ->
            browser.devTools(
                "Input.dispatchMouseEvent",
                "{%s, \"x\": %s, \"y\": %s}".formatted(event, x, middle));
    for (int notch = 0; notch < 4; notch++) {
      mouse.accept(
          "\"type\": \"mouseWheel\", \"deltaX\": 0, \"deltaY\": -100, \"modifiers\": 2", 90);
      browser.settle();
    }
    assertEquals("paused (1/2)|wide ×3|wide ×3", texts("#by-machine .stage .name"));
    mouse.accept("\"type\": \"mousePressed\", \"button\": \"left\"", 1150);
    mouse.accept("\"type\": \"mouseMoved\", \"button\": \"left\"", 10);
    mouse.accept("\"type\": \"mouseReleased\", \"button\": \"left\"", 10);
    browser.settle();
    assertEquals(
        "wide ×3|wide ×3|rushed", texts("#by-machine .stage .name").replace("|paused (2/2)", ""));
  }

  @Test
  void aNarrowDarkScreenDoesNotScrollSideways() throws IOException {
    open(Samples.everything());
    try {
      browser.resize(360, 700).emulate("screen", "dark");
      assertEquals(360, browser.number("document.documentElement.scrollWidth"));
      assertEquals(
          "rgb(18, 22, 28)", browser.eval("getComputedStyle(document.body).backgroundColor"));
      assertEquals(0, browser.number(OVERLAPS));
      browser.emulate("print", "dark");
      assertEquals(
          "rgb(255, 255, 255)", browser.eval("getComputedStyle(document.body).backgroundColor"));
    } finally {
      browser.resize(1200, 900).emulate("screen", "light");
    }
  }

  @Test
  void aScheduleTooLargeForThePageSaysWhatIsLeftOut() throws IOException {
    Samples sample = Samples.everything();
    Page page = new Page("Cut short", "");
    Gantt.addCharts(page, sample.schedule(), sample.backdrop(), Labels.NONE, 25);
    browser.open(Samples.finish(page, folder.resolve("page.html")));
    assertTrue(
        words(".warning")
            .startsWith("This page holds the first 3 of 5 runs, which start by time 11."));
    assertEquals(3, browser.count("#runs tbody tr"));
  }

  @Test
  void extremeTimesAndEmptySchedulesAreDrawn() throws IOException {
    for (double[] times : new double[][] {{0, 0}, {0, 1e-7}, {1e12, 1e12 + 1}}) {
      open(
          new Samples(
              Schedule.of(List.of(Run.of("a", 1, times[0], times[1]))),
              new Backdrop(1_000_000, OptionalDouble.of(1e15), List.of())));
      browser.click(MACHINES).press("+".repeat(30));
      assertEquals("The machines after M1 stay idle.", words("#by-machine .legend"));
      browser.assertQuiet();
    }
    open(new Samples(Schedule.of(List.of()), new Backdrop(1, OptionalDouble.empty(), List.of())));
    assertEquals(0, browser.count("#runs tbody tr"));
  }
}
