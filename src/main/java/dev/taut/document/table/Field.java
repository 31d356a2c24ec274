package dev.taut.document.table;

import java.util.ArrayList;
import java.util.List;

/**
 * A column that a problem's table may have.
 *
 * @param name its own header, and its name in {@code --column}
 * @param usual other headers that mean it, in lower case without spaces
 * @param vague headers that mean it only when no column has a better one
 * @param isRequired whether every job needs it
 * @param isTelling whether such a column shows which problem the table is for
 */
public record Field(
    String name,
    Kind kind,
    List<String> usual,
    List<String> vague,
    boolean isRequired,
    boolean isTelling) {
  /** What the cells hold. All times of a table must share a unit, and so must all money. */
  public enum Kind {
    TEXT,
    LINKS,
    NUMBER,
    TIME,
    MONEY
  }

  public static Field of(String name, Kind kind) {
    return new Field(name, kind, List.of(), List.of(), false, false);
  }

  /**
   * Adds usual headers, separated by commas. "normal|crash time|cost" stands for all four pairs,
   * and a last word "per" for any rate: "cost per" matches "Cost/day" and "Cost ($ per hour)".
   */
  public Field called(String headers) {
    return new Field(name, kind, expand(usual, headers), vague, isRequired, isTelling);
  }

  /** Adds vague headers, written as for {@link #called}. */
  public Field perhaps(String headers) {
    return new Field(name, kind, usual, expand(vague, headers), isRequired, isTelling);
  }

  public Field required() {
    return new Field(name, kind, usual, vague, true, isTelling);
  }

  public Field telling() {
    return new Field(name, kind, usual, vague, isRequired, true);
  }

  public boolean isNumeric() {
    return kind != Kind.TEXT && kind != Kind.LINKS;
  }

  private static List<String> expand(List<String> earlier, String headers) {
    List<String> all = new ArrayList<>(earlier);
    for (String header : headers.split(",", -1)) {
      List<String> spellings = List.of("");
      for (String choices : header.strip().split(" ", -1)) {
        List<String> longer = new ArrayList<>();
        for (String start : spellings) {
          for (String word : choices.split("\\|", -1)) {
            longer.add(start.concat(word));
          }
        }
        spellings = longer;
      }
      all.addAll(spellings);
    }
    return List.copyOf(all);
  }
}
