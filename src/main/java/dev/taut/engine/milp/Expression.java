package dev.taut.engine.milp;

import java.util.Arrays;

/** A sum of terms and a constant. Each method changes it and returns it. */
public final class Expression {
  private int[] variables = new int[4];
  private double[] coefficients = new double[4];
  private int size;
  private double constant;

  public static Expression of(Variable variable) {
    return new Expression().plus(variable);
  }

  public static Expression of(double coefficient, Variable variable) {
    return new Expression().plus(coefficient, variable);
  }

  public static Expression sum(Iterable<Variable> variables) {
    Expression sum = new Expression();
    variables.forEach(sum::plus);
    return sum;
  }

  public Expression plus(Variable variable) {
    return plus(1, variable);
  }

  public Expression plus(double coefficient, Variable variable) {
    return add(coefficient, variable.index());
  }

  public Expression plus(double coefficient, Expression other) {
    for (int term = 0, terms = other.size; term < terms; term++) {
      add(coefficient * other.coefficients[term], other.variables[term]);
    }
    return plus(coefficient * other.constant);
  }

  public Expression plus(double value) {
    constant += value;
    return this;
  }

  public Expression minus(Variable variable) {
    return plus(-1, variable);
  }

  public Expression minus(double coefficient, Variable variable) {
    return plus(-coefficient, variable);
  }

  double constant() {
    return constant;
  }

  /** Returns the terms in the order of their variables, each once and none with coefficient 0. */
  Terms terms() {
    long[] order = new long[size];
    Arrays.setAll(order, term -> (long) variables[term] << 32 | term);
    Arrays.sort(order);
    int[] merged = new int[size];
    double[] sums = new double[size];
    int count = 0;
    for (int at = 0; at < size; ) {
      merged[count] = variables[(int) order[at]];
      for (; at < size && variables[(int) order[at]] == merged[count]; at++) {
        sums[count] += coefficients[(int) order[at]];
      }
      if (sums[count] != 0) {
        count++;
      }
    }
    return new Terms(Arrays.copyOf(merged, count), Arrays.copyOf(sums, count));
  }

  private Expression add(double coefficient, int variable) {
    if (!Double.isFinite(coefficient)) {
      throw new IllegalArgumentException("a coefficient is " + coefficient);
    }
    if (size == variables.length) {
      variables = Arrays.copyOf(variables, 2 * size);
      coefficients = Arrays.copyOf(coefficients, 2 * size);
    }
    variables[size] = variable;
    coefficients[size++] = coefficient;
    return this;
  }
}
