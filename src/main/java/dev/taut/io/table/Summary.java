package dev.taut.io.table;

/**
 * A grid's row that is no job, though links may name it.
 *
 * @param end the row after the last that it gathers, or {@link #UNKNOWN}. An inactive task gathers
 *     none
 */
record Summary(int row, int end) {
  static final int UNKNOWN = -1;
}
