package dev.taut.cli;

import dev.taut.api.Result;
import dev.taut.document.Numbers;
import java.io.PrintWriter;
import java.util.Locale;

/** The line on a terminal that shows time, best, bound and gap during a race. */
final class ProgressLine {
  private final PrintWriter terminal;
  private int shown;

  ProgressLine(PrintWriter terminal) {
    this.terminal = terminal;
  }

  void show(Result now) {
    StringBuilder line = new StringBuilder(String.format(Locale.ROOT, "%6.1f s", now.seconds()));
    line.append("  best ")
        .append(
            now.objective().isPresent()
                ? Numbers.brief(now.objective().getAsDouble())
                : "none yet");
    now.bound().ifPresent(bound -> line.append("  bound ").append(Numbers.brief(bound)));
    now.gap().ifPresent(gap -> line.append("  gap ").append(Numbers.percent(gap)));
    draw(line.toString());
  }

  void clear() {
    if (shown > 0) {
      draw("");
    }
  }

  private void draw(String line) {
    terminal.print(
        "\r"
            + line
            + " ".repeat(Math.max(0, shown - line.length()))
            + (line.isEmpty() ? "\r" : ""));
    terminal.flush();
    shown = line.length();
  }
}
