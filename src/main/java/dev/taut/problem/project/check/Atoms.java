package dev.taut.problem.project.check;

/**
 * An atom, "variable ≥ value", packed in a long. Variable 2k + 1 is the negative of variable 2k, so
 * an upper bound is an atom too. Variable 0 is the constant 0.
 */
public final class Atoms {
  private static final int VARIABLE_BITS = 22;

  public static final int MOST_VARIABLES = 1 << VARIABLE_BITS;

  /** No bound or offset is larger in size, so that the sum of two still fits an atom. */
  public static final long MOST_VALUE = 1L << 39;

  public static final long TRUE = atLeast(0, 0);
  public static final long FALSE = not(TRUE);

  private Atoms() {}

  public static long atLeast(int variable, long value) {
    return value << VARIABLE_BITS | variable;
  }

  public static long atMost(int variable, long value) {
    return atLeast(variable ^ 1, -value);
  }

  public static long not(long atom) {
    return atMost(variable(atom), value(atom) - 1);
  }

  public static int variable(long atom) {
    return (int) atom & (MOST_VARIABLES - 1);
  }

  public static long value(long atom) {
    return atom >> VARIABLE_BITS;
  }
}
