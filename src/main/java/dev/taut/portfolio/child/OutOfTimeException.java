package dev.taut.portfolio.child;

/** The engine ended at its time limit, which lies a little before the race's. */
public final class OutOfTimeException extends RuntimeException {
  private static final long serialVersionUID = 1L;
}
