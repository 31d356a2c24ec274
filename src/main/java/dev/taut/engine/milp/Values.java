package dev.taut.engine.milp;

/** A value for each variable of one model; 0 until it is set. */
public final class Values {
  private final double[] values;

  public Values(LinearModel model) {
    values = new double[model.variables().size()];
  }

  public double of(Variable variable) {
    return values[variable.index()];
  }

  /** Returns whether a binary variable is 1. */
  public boolean isSet(Variable variable) {
    return of(variable) > 0.5;
  }

  public void set(Variable variable, double value) {
    values[variable.index()] = value;
  }

  double at(int index) {
    return values[index];
  }
}
