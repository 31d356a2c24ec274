package dev.taut.compare.folder;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * A solver with everything but the seed that bears on its answer. Only runs of one contender are
 * averaged together.
 *
 * @param solver the names as {@code --solver} takes them
 * @param settings each setting as text. It identifies runs on disk, so a setting that a later
 *     release adds must be absent while it has its default.
 */
public record Contender(String solver, Map<String, String> settings) {
  public static final String TIME_LIMIT = "time-limit";

  public Contender {
    settings = Collections.unmodifiableMap(new TreeMap<>(settings));
  }

  /** Returns the seconds that each run may take. */
  public double timeLimit() {
    return Double.parseDouble(Objects.requireNonNull(settings.get(TIME_LIMIT)));
  }

  /** Returns the settings whose names pass the test, such as "threads 2, time-limit 10". */
  public String describe(Predicate<String> shown) {
    StringJoiner text = new StringJoiner(", ");
    settings.forEach(
        (name, value) -> {
          if (shown.test(name)) {
            text.add(name + " " + value);
          }
        });
    return text.toString();
  }

  public String describe() {
    return describe(name -> true);
  }
}
