package dev.taut.engine.milp;

import dev.taut.model.Term;
import java.util.Arrays;
import java.util.List;

/** A term multiplied out: coefficients, a constant, and the greatest value that it can take. */
final class LinearForm implements Term.Reader {
  private int[] variables = new int[4];
  private double[] coefficients = new double[4];
  private int size;
  private double constant;

  /** The greatest value part by part, which knows each {@link Bounded} but not what cancels. */
  private double most;

  private double scale = 1;

  static LinearForm of(Term term) {
    return new LinearForm().plus(1, term);
  }

  static LinearForm difference(Term left, Term right) {
    return of(left).plus(-1, right);
  }

  /** Adds a multiple of a term to this form. */
  LinearForm plus(double factor, Term term) {
    double outer = scale;
    scale = factor;
    term.read(this);
    scale = outer;
    return this;
  }

  @Override
  public void unknown(double factor, Term.Unknown unknown) {
    double coefficient = finite(scale * factor);
    if (coefficient == 0) {
      return;
    }
    if (unknown instanceof Variable variable) {
      append(coefficient, variable.index());
      most += coefficient * (coefficient > 0 ? variable.upper() : variable.lower());
    } else if (unknown instanceof Bounded bounded) {
      double before = most;
      most = 0;
      plus(coefficient, bounded.term());
      double limit = coefficient > 0 ? bounded.upper() : bounded.lower();
      most = before + Math.min(most, coefficient * limit);
    } else {
      throw new IllegalArgumentException(unknown + " is no variable of a linear model");
    }
  }

  @Override
  public void number(double value) {
    constant += finite(scale * value);
    most += scale * value;
  }

  double constant() {
    return constant;
  }

  /** Returns the terms in the order of their variables, each once and none with coefficient 0. */
  Terms terms() {
    merge();
    return new Terms(Arrays.copyOf(variables, size), Arrays.copyOf(coefficients, size));
  }

  /** Returns the greatest value that the bounds allow. */
  double greatest(List<Variable> columns) {
    merge();
    double sum = constant;
    for (int term = 0; term < size; term++) {
      Variable variable = columns.get(variables[term]);
      sum += coefficients[term] * (coefficients[term] > 0 ? variable.upper() : variable.lower());
    }
    return Math.min(sum, most);
  }

  /** Returns whether it takes whole values only. */
  boolean isWhole(List<Variable> columns) {
    merge();
    for (int term = 0; term < size; term++) {
      if (coefficients[term] % 1 != 0 || !columns.get(variables[term]).integer()) {
        return false;
      }
    }
    return constant % 1 == 0;
  }

  private void append(double coefficient, int variable) {
    if (size == variables.length) {
      variables = Arrays.copyOf(variables, 2 * size + 4);
      coefficients = Arrays.copyOf(coefficients, variables.length);
    }
    variables[size] = variable;
    coefficients[size++] = coefficient;
  }

  private void merge() {
    int rising = 1;
    while (rising < size && variables[rising - 1] < variables[rising]) {
      rising++;
    }
    if (rising >= size) {
      return;
    }
    long[] order = new long[size];
    Arrays.setAll(order, term -> (long) variables[term] << 32 | term);
    Arrays.sort(order);
    double[] unsorted = Arrays.copyOf(coefficients, size);
    size = 0;
    for (int at = 0; at < order.length; ) {
      int variable = (int) (order[at] >> 32);
      double sum = 0;
      for (; at < order.length && order[at] >> 32 == variable; at++) {
        sum += unsorted[(int) order[at]];
      }
      if (sum != 0) {
        append(sum, variable);
      }
    }
  }

  private static double finite(double number) {
    if (!Double.isFinite(number)) {
      throw new IllegalArgumentException("a number in a linear model is " + number);
    }
    return number;
  }
}
