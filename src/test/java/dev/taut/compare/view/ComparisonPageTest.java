package dev.taut.compare.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.compare.Runs;
import dev.taut.compare.folder.FinishedRun;
import dev.taut.compare.statistics.Scoreboard;
import dev.taut.testing.Browser;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonPageTest {
  private static final String HOSTILE = "<img src=x onerror=alert(1)>'\"<script>document.title='x'";

  private static Path page(Path file, List<FinishedRun> runs, String... leftOut)
      throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      ComparisonPage.write(
          new Scoreboard(runs, List.of()), Optional.empty(), List.of(leftOut), out);
    }
    return file;
  }

  @Test
  void showsTheComparisonQuietlyAndKeepsNamesInert(@TempDir Path folder) throws IOException {
    try (Browser browser = Browser.start()) {
      browser.open(page(folder.resolve("mixed.html"), Runs.mixed())).assertQuiet();
      assertEquals(
          "Most proofs: exact, in 3 runs. Best schedules: quick, on average 6.67% from the best known.",
          browser.textOf(".answer"));
      assertEquals(3, browser.count("figure.chart"));
      assertEquals(8, browser.count("details.instance tbody tr"));
      assertTrue(browser.textOf("main").contains("out of memory"));
      browser.resize(380, 800);
      assertEquals("true", browser.eval("document.documentElement.scrollWidth <= innerWidth"));

      List<FinishedRun> hostile =
          List.of(
              Runs.infeasible(HOSTILE, HOSTILE, 1),
              Runs.solved(HOSTILE, "y", 1, 9, 1, 100),
              Runs.failed(HOSTILE, "z", HOSTILE));
      browser.open(page(folder.resolve("hostile.html"), hostile, HOSTILE)).assertQuiet();
      assertEquals(0, browser.count("img, script"));
      assertTrue(browser.textOf("main").contains("Contradiction on " + HOSTILE));

      browser.open(page(folder.resolve("empty.html"), List.of())).assertQuiet();
      assertEquals("No run has finished yet.", browser.textOf(".answer"));
    }
  }
}
