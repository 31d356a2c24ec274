package dev.taut.engine.milp;

import dev.taut.document.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A mixed-integer linear model that minimises. Names are ours, never a user's text. */
public final class LinearModel {
  /** The variable, fixed at 1, that carries the objective's constant: readers lose a bare one. */
  public static final String ONE = "one";

  private final List<Variable> variables = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private Terms objective = new Expression().terms();

  /** Returns a name such as x_3_7. */
  public static String name(String stem, long... indices) {
    StringBuilder name = new StringBuilder(stem);
    for (long index : indices) {
      name.append('_').append(index);
    }
    return name.toString();
  }

  public Variable binary(String name) {
    return integer(name, 0, 1);
  }

  public Variable integer(String name, long lower, long upper) {
    return add(name, (double) lower, (double) upper, true);
  }

  public Variable continuous(String name, double lower, double upper) {
    return add(name, lower, upper, false);
  }

  public Row atMost(String name, Expression left, double right) {
    return add(name, left, Row.Sense.AT_MOST, right);
  }

  public Row atLeast(String name, Expression left, double right) {
    return add(name, left, Row.Sense.AT_LEAST, right);
  }

  public Row equal(String name, Expression left, double right) {
    return add(name, left, Row.Sense.EQUAL, right);
  }

  /** Sets the objective, once. */
  public void minimise(Expression expression) {
    Expression whole = new Expression().plus(1, expression);
    if (whole.constant() != 0) {
      whole.plus(whole.constant(), continuous(ONE, 1, 1));
    }
    objective = whole.terms();
  }

  public List<Variable> variables() {
    return Collections.unmodifiableList(variables);
  }

  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  public Terms objective() {
    return objective;
  }

  /** Returns each variable's coefficient in the objective. */
  double[] costs() {
    double[] costs = new double[variables.size()];
    for (int term = 0; term < objective.size(); term++) {
      costs[objective.variable(term)] = objective.coefficient(term);
    }
    return costs;
  }

  /** Returns values with every fixed variable set, and the rest at 0. */
  public Values fixedValues() {
    Values values = new Values(this);
    variables.stream()
        .filter(each -> each.lower() == each.upper())
        .forEach(each -> values.set(each, each.lower()));
    return values;
  }

  /** Returns the first bound or row that the values break by more than a relative tolerance. */
  public Optional<String> violation(Values values, double tolerance) {
    for (Variable variable : variables) {
      double value = values.of(variable);
      if (outside(
          value, variable.lower(), variable.upper(), tolerance * Math.max(1, Math.abs(value)))) {
        return Optional.of(
            variable.name() + " = " + Numbers.exact(value) + " is outside its bounds");
      }
    }
    for (Row row : rows) {
      double size = 1;
      for (int term = 0; term < row.terms().size(); term++) {
        size += Math.abs(row.terms().coefficient(term) * values.at(row.terms().variable(term)));
      }
      double value = row.terms().valueAt(values);
      if (outside(value, row.lower(), row.upper(), tolerance * size)) {
        return Optional.of(
            "row "
                + row.name()
                + " comes to "
                + Numbers.exact(value)
                + " against its limit of "
                + Numbers.exact(row.limit()));
      }
    }
    return Optional.empty();
  }

  private static boolean outside(double value, double lower, double upper, double slack) {
    return !(value >= lower - slack && value <= upper + slack);
  }

  private Variable add(String name, double lower, double upper, boolean integer) {
    Variable variable = new Variable(variables.size(), name, lower, upper, integer);
    variables.add(variable);
    return variable;
  }

  private Row add(String name, Expression left, Row.Sense sense, double right) {
    Row row = new Row(rows.size(), name, left.terms(), sense, right - left.constant());
    rows.add(row);
    return row;
  }
}
