package dev.taut.io.grid;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The words for units of time. */
public final class TimeUnits {
  private static final Map<String, String> UNITS = new HashMap<>();

  static {
    for (String words :
        List.of(
            "milliseconds millisecond ms msec",
            "seconds second s sec secs",
            "minutes minute m min mins",
            "hours hour h hr hrs std",
            "days day d dy dys day(s) workday workdays tag tage jour jours",
            "weeks week w wk wks week(s)",
            "months month mo mos mon mons mth mths",
            "years year y yr yrs")) {
      List<String> spellings = List.of(words.split(" ", -1));
      spellings.forEach(word -> UNITS.put(word, spellings.get(0)));
    }
  }

  private TimeUnits() {}

  /** Returns the unit that the word names, in the plural. */
  public static Optional<String> of(String word) {
    return Optional.ofNullable(UNITS.get(word.toLowerCase(Locale.ROOT)));
  }
}
