package dev.taut.io.table;

import dev.taut.io.grid.CsvText;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A column's ids, found under any spelling that another cell may give them. */
final class Ids {
  private static final Pattern SPREADSHEET_WHOLE = Pattern.compile("(\\d++)[.,]0++");
  private static final Pattern OUTLINE_NUMBER = Pattern.compile("\\d++[.,]\\d*[1-9].*");
  private static final String SHARED = "";

  private final List<String> ids;
  private final List<String> cells;
  private @Nullable Map<String, String> bySpelling;
  private @Nullable Map<String, String> byLooks;

  Ids(List<String> cells) {
    this.cells = cells;
    // Beside 1.1 and 1.2, the id 1.0 is meant as written.
    boolean isOutline =
        cells.stream().anyMatch(cell -> hasMark(cell) && OUTLINE_NUMBER.matcher(cell).matches());
    // An accented letter has two spellings in Unicode, and the first one met stands for both.
    Map<String, String> firstSpelling = new HashMap<>();
    this.ids =
        cells.stream()
            .map(cell -> CsvText.unguard(isOutline ? cell : withoutZeroFraction(cell)))
            .map(
                id ->
                    isAscii(id)
                        ? id
                        : firstSpelling.computeIfAbsent(
                            Normalizer.normalize(id, Normalizer.Form.NFC), normal -> id))
            .toList();
  }

  List<String> all() {
    return ids;
  }

  /** Returns the id that the text is, exactly or as a spreadsheet rewrote it. */
  Optional<String> find(String text) {
    if (bySpelling == null) {
      bySpelling = new HashMap<>(2 * ids.size());
      for (int row = 0; row < ids.size(); row++) {
        bySpelling.put(ids.get(row), ids.get(row));
        if (!cells.get(row).equals(ids.get(row))) {
          bySpelling.putIfAbsent(cells.get(row), ids.get(row));
        }
      }
    }
    String id = bySpelling.get(text);
    return Optional.ofNullable(
        id != null || text.indexOf('.') < 0 ? id : bySpelling.get(withoutZeroFraction(text)));
  }

  /** Like {@link #find}, but in any case and any Unicode form, if only one id fits. */
  Optional<String> findInAnyCase(String text) {
    return find(text)
        .or(() -> Optional.ofNullable(byLooks().get(looks(text))).filter(id -> !id.equals(SHARED)));
  }

  /** Returns whether the first or the last id is a number. */
  boolean hasNumbers() {
    return NumberText.looksNumeric(ids.get(0)) || NumberText.looksNumeric(ids.get(ids.size() - 1));
  }

  /** Frees the indexes, which for a million ids take as much memory as the table. */
  void dropIndexes() {
    bySpelling = null;
    byLooks = null;
  }

  private Map<String, String> byLooks() {
    if (byLooks == null) {
      byLooks =
          ids.stream().collect(Collectors.toMap(Ids::looks, id -> id, (one, other) -> SHARED));
    }
    return byLooks;
  }

  private static boolean isAscii(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) > 127) {
        return false;
      }
    }
    return true;
  }

  private static String looks(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }

  private static String withoutZeroFraction(String text) {
    return text.endsWith("0") && hasMark(text) && SPREADSHEET_WHOLE.matcher(text).matches()
        ? text.split("[.,]", -1)[0]
        : text;
  }

  private static boolean hasMark(String text) {
    return text.indexOf('.') >= 0 || text.indexOf(',') >= 0;
  }
}
