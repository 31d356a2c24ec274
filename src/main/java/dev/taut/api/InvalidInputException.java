package dev.taut.api;

/** An instance, option or file that cannot be used. The message names the place, value and fix. */
public class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /**
   * Creates the exception.
   *
   * @param message what is wrong, where, and how to mend it
   */
  public InvalidInputException(String message) {
    super(message);
  }
}
