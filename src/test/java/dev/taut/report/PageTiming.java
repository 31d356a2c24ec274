package dev.taut.report;

import dev.taut.testing.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Prints the size of each page that it is given, and how long Chromium takes to draw it. */
public final class PageTiming {
  private PageTiming() {}

  public static void main(String[] pages) throws IOException {
    try (Browser browser = Browser.start()) {
      for (String name : pages) {
        Path page = Path.of(name);
        double millis = browser.open(page).number("performance.now()");
        browser.assertQuiet();
        System.out.printf(
            Locale.ROOT,
            "%s: %.2f MB, drawn after %.2f s%n",
            name,
            Files.size(page) / 1e6,
            millis / 1000);
      }
    }
  }
}
