package dev.taut.engine.milp;

import dev.taut.model.Term;

/** A value for each variable of one model; 0 until it is set. */
public final class Values {
  private final double[] values;

  public Values(LinearModel model) {
    values = new double[model.variables().size()];
  }

  public double of(Variable variable) {
    return values[variable.index()];
  }

  public double of(Term term) {
    LinearForm form = LinearForm.of(term);
    return form.constant() + form.terms().valueAt(this);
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
