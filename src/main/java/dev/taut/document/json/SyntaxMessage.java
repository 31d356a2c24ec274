package dev.taut.document.json;

import dev.taut.document.Words;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.TokenStreamLocation;

/** Rewords the parser's complaints, which speak of its own classes and features. */
final class SyntaxMessage {
  static final String TRAILING = "more text follows the document; keep one JSON object in a file";
  static final String OUT_OF_RANGE =
      "the number is too large or too small to hold; use another unit";
  static final String TOO_MANY_KEYS =
      "the object has more than the limit of " + JsonReader.MAX_KEYS + " keys; use a list";
  private static final int SHOWN_BEFORE = 30;
  private static final int SHOWN_AFTER = 15;

  /** The first entry whose key occurs in the complaint explains it. */
  private static final List<Map.Entry<String, String>> ADVICE =
      List.of(
          Map.entry(TRAILING, TRAILING),
          Map.entry(TOO_MANY_KEYS, TOO_MANY_KEYS),
          Map.entry(OUT_OF_RANGE, OUT_OF_RANGE),
          Map.entry("Duplicate", "the key is repeated; keep one"),
          Map.entry(
              "nesting depth",
              "the nesting is deeper than the limit of "
                  + JsonReader.MAX_DEPTH
                  + "; remove the extra brackets"),
          Map.entry(
              "Number value length",
              "the number is longer than the limit of "
                  + JsonReader.MAX_NUMBER_LENGTH
                  + " digits; shorten it"),
          Map.entry("exceeds the maximum", "the text is too long; shorten it"),
          Map.entry(
              "end-of-input",
              "the JSON ends too early; close every quote and bracket, or copy the whole file again"),
          Map.entry("comment", "JSON has no comments; remove it"),
          Map.entry(
              "Non-standard token",
              "JSON has no NaN or Infinity; give a number, or leave the field out"),
          Map.entry("numeric value", "this is not a JSON number; write it as 12, 0.5 or 1e3"),
          Map.entry(
              "close marker", "the brackets do not match; close each [ with ] and each { with }"),
          Map.entry(
              "to start property name",
              "a key in double quotes must come here; quote it, remove a last comma, or write decimals with a point"),
          Map.entry("expecting comma", "a comma or a closing bracket is missing; add it"),
          Map.entry("expecting a colon", "a colon must follow the key; add it"),
          Map.entry(
              "Illegal unquoted",
              "the text holds a line break or a tab; close its quote, or write \\n or \\t"),
          Map.entry("escape", "the backslash starts no escape; write it as \\\\"));

  private SyntaxMessage() {}

  static String of(JacksonException malformed, JsonParser parser, String text) {
    TokenStreamLocation at =
        Objects.requireNonNullElse(malformed.getLocation(), parser.currentLocation());
    if (at.getLineNr() < 1) {
      at = parser.currentLocation();
    }
    String path = path(parser.streamReadContext());
    return "line "
        + at.getLineNr()
        + ", column "
        + at.getColumnNr()
        + (path.isEmpty() ? "" : " (" + path + ")")
        + ", near `"
        + excerpt(text, at.getCharOffset())
        + "`: "
        + advice(
            String.valueOf(malformed.getOriginalMessage()),
            parser.streamReadContext().inRoot() && parser.currentToken() != null);
  }

  private static String advice(String complaint, boolean afterDocument) {
    if (afterDocument && !complaint.equals(OUT_OF_RANGE)) {
      return TRAILING;
    }
    return ADVICE.stream()
        .filter(entry -> complaint.contains(entry.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(
            "a JSON value must come here; put text in double quotes, and no comma after the last item");
  }

  private static String path(TokenStreamContext innermost) {
    StringBuilder path = new StringBuilder();
    for (TokenStreamContext level = innermost; level != null; level = level.getParent()) {
      if (level.inArray()) {
        path.insert(0, "[" + level.getCurrentIndex() + "]");
      } else if (level.currentName() != null) {
        path.insert(0, "." + level.currentName());
      }
    }
    int from = path.indexOf(".") == 0 ? 1 : 0;
    return Words.printable(path.substring(from, Math.min(path.length(), 2 * SHOWN_BEFORE)));
  }

  private static String excerpt(String text, long offset) {
    int at = (int) Math.max(0, Math.min(text.length(), offset));
    String around =
        text.substring(Math.max(0, at - SHOWN_BEFORE), Math.min(text.length(), at + SHOWN_AFTER));
    return Words.printable(around.replaceAll("\\s+", " ").strip());
  }
}
