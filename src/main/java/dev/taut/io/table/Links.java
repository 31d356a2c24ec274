package dev.taut.io.table;

import dev.taut.document.Tie;
import java.util.List;

/**
 * What one cell of links says.
 *
 * @param written the links, in order
 * @param areAllKnown whether each names a job
 * @param wereRunTogether whether ids had to be split where no separator stood
 * @param problem why the cell cannot be used, or an empty text
 * @param fix how to mend it
 */
record Links(
    List<Written> written,
    boolean areAllKnown,
    boolean wereRunTogether,
    String problem,
    String fix) {
  static final Links NONE = new Links(List.of(), true, false, "", "");

  /** One link, with its lag in the unit that follows it, which may be a percentage. */
  record Written(String id, String type, double lag, String unit) {
    boolean isPlain() {
      return type.equals(Tie.PLAIN) && lag == 0;
    }
  }

  List<String> ids() {
    return written.stream().map(Written::id).toList();
  }
}
