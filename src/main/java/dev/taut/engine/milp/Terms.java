package dev.taut.engine.milp;

/** The finished terms of a row or an objective. */
public final class Terms {
  private final int[] variables;
  private final double[] coefficients;

  Terms(int[] variables, double[] coefficients) {
    this.variables = variables;
    this.coefficients = coefficients;
  }

  public int size() {
    return variables.length;
  }

  /** Returns the index of a term's variable. */
  public int variable(int term) {
    return variables[term];
  }

  public double coefficient(int term) {
    return coefficients[term];
  }

  public double valueAt(Values values) {
    double sum = 0;
    for (int term = 0; term < size(); term++) {
      sum += coefficients[term] * values.at(variables[term]);
    }
    return sum;
  }
}
