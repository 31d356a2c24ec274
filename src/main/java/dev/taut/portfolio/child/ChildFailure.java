package dev.taut.portfolio.child;

/** The child process died, hung, swelled or reported a fault. */
public final class ChildFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean routine;

  public ChildFailure(String why, boolean routine) {
    super(why);
    this.routine = routine;
  }

  /** Returns whether engines do this so often that the result's record of it is enough. */
  public boolean isRoutine() {
    return routine;
  }
}
