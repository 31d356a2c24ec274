package dev.taut.engine.milp;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * How a family of variables or rows is named, and what it means.
 *
 * @param stem what every name begins with
 * @param pattern the stem with a letter for each index, such as {@code before_i_j}
 */
record Caption(String stem, String pattern, String meaning) {
  /** A lone e, with or without digits, would be read as an exponent. */
  private static final Pattern STEM = Pattern.compile("(?![eE][0-9]*$)[A-Za-z][A-Za-z0-9]*");

  private static final Set<String> KEYWORDS =
      Set.of(
          ("min max minimize maximize minimum maximum st subject such bound bounds free inf"
                  + " infinity bin binary binaries gen general generals int integer integers semi"
                  + " semis sos end obj")
              .split(" "));

  static Caption of(String pattern, String meaning) {
    String stem = pattern.split("_", 2)[0];
    if (!STEM.matcher(stem).matches() || KEYWORDS.contains(pattern.toLowerCase(Locale.ROOT))) {
      throw new IllegalArgumentException("the name " + pattern + " is unsafe in a model file");
    }
    return new Caption(stem, pattern, meaning);
  }

  /** Returns a name such as x_3_7. */
  static String name(String stem, int... indices) {
    StringBuilder name = new StringBuilder(stem);
    for (int index : indices) {
      name.append('_').append(index);
    }
    return name.toString();
  }

  int arity() {
    return (int) pattern.chars().filter(letter -> letter == '_').count();
  }

  @Override
  public String toString() {
    return meaning.isEmpty() ? pattern : pattern + ": " + meaning;
  }
}
