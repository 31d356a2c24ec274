package dev.taut.engine;

/** OR-Tools' native code cannot be loaded on this machine. */
public final class UnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UnavailableException(String why) {
    super(why);
  }
}
