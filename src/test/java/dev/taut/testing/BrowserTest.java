package dev.taut.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrowserTest {
  @Test
  void noticesErrorsAndRequests(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("other.css"), "p {}");
    try (Browser browser = Browser.start()) {
      browser.open(Files.writeString(folder.resolve("quiet page.html"), "<p>calm</p>"));
      assertEquals("calm", browser.hover("p").press("a").textOf("p"));
      browser.assertQuiet();
      for (String noisy :
          List.of("<script>missing()</script>", "<link rel=stylesheet href=other.css>")) {
        browser.open(Files.writeString(folder.resolve("noisy.html"), noisy));
        assertThrows(AssertionError.class, browser::assertQuiet, noisy);
      }
    }
  }
}
