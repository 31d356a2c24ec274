package dev.taut.report;

import dev.taut.api.Instance;
import dev.taut.document.Words;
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

  public static String title(Instance instance, String ifUnnamed) {
    return instance.name().isBlank() ? ifUnnamed : instance.name();
  }

  public static String subject(Instance instance) {
    return instance.problem() + " · " + Words.count(instance.jobCount(), "job");
  }
}
