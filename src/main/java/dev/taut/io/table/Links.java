package dev.taut.io.table;

import java.util.List;

/**
 * The jobs that a cell of predecessors names.
 *
 * @param ids the ids, with unknown names as written, for the problem to report
 * @param problem why the cell cannot be read, or empty
 * @param fix what to do about that
 */
record Links(
    List<String> ids, boolean areAllKnown, boolean wereRunTogether, String problem, String fix) {
  static final Links NONE = new Links(List.of(), true, false, "", "");
}
