package dev.taut.report;

import dev.taut.api.Instance;
import java.util.Locale;

/** Wording that the pages share. */
public final class Phrases {
  private Phrases() {}

  public static String capital(String words) {
    return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  public static String seconds(double seconds) {
    return String.format(Locale.ROOT, seconds < 1 ? "%.3f s" : "%.1f s", seconds);
  }

  /** Returns the instance's own name, or else that of its file. */
  public static String title(Instance instance, String file) {
    return instance.name().isBlank() ? file : instance.name();
  }
}
