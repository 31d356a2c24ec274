package dev.taut.api;

/**
 * A problem to solve: immutable, and valid from the moment it is built. Only Taut implements it.
 */
public interface Instance {
  /** Returns the problem's name as files spell it, such as {@code multiprocessor}. */
  String problem();

  /** Returns the user's name for this instance, or the empty string. */
  String name();

  /** Returns the number of jobs. */
  int jobCount();
}
