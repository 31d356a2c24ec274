package dev.taut.io.table;

/** A cell holds what only the general problem can honour, so the table is read again as that. */
final class NeedsGeneral extends RuntimeException {
  private static final long serialVersionUID = 1;
}
