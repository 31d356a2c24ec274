package dev.taut.engine.milp.solution;

import dev.taut.check.Rejection;
import dev.taut.document.Numbers;
import dev.taut.document.Words;
import dev.taut.engine.milp.LinearModel;
import dev.taut.engine.milp.Terms;
import dev.taut.engine.milp.Values;
import dev.taut.engine.milp.Variable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Holds the values of a solution file against the model that they are said to solve. */
final class ModelFit {
  /** Ten times the loosest default of the solvers that we read. */
  private static final double INTEGRALITY = 1e-4;

  /** Relative. Some formats keep six digits; the problem's own checker has the last word. */
  private static final double ROUNDING = 1e-5;

  private static final String SAME_MODEL =
      "; import with the instance, options, --model, --plain and --pieces that export had";

  private ModelFit() {}

  /**
   * Returns the values, with each integer variable rounded.
   *
   * @throws Rejection if they are for another model, are fractional, or break a row
   */
  static Values of(LinearModel model, Listing listing) {
    Values given = place(model, listing);
    Values rounded = round(model, given);
    // Times a big coefficient a hair can break a row, either by being there or by being removed.
    Optional<String> broken =
        model
            .violation(rounded, ROUNDING)
            .filter(why -> model.violation(given, ROUNDING).isPresent());
    if (broken.isPresent()) {
      throw new Rejection("it breaks the model: " + broken.get() + SAME_MODEL);
    }
    listing.objective().ifPresent(stated -> requireObjective(model, given, rounded, stated));
    return rounded;
  }

  private static Values place(LinearModel model, Listing listing) {
    List<Variable> variables = model.variables();
    int columns = listing.columns().orElse(variables.size());
    Rejection.unless(
        columns == variables.size(),
        () ->
            "it is for another model, with "
                + Words.count(columns, "variable")
                + " where this one has "
                + variables.size()
                + SAME_MODEL);
    Map<String, Variable> byName = new HashMap<>();
    variables.forEach(variable -> byName.put(variable.name(), variable));
    Values values = model.fixedValues();
    Set<Variable> seen = new HashSet<>();
    for (Listing.Entry entry : listing.entries()) {
      boolean numbered = entry.name().isEmpty() && listing.columns().isPresent();
      Variable variable = numbered ? variables.get(seen.size()) : byName.get(entry.name());
      if (variable == null) {
        throw new Rejection(
            "it is for another model: this one has no variable "
                + Words.quote(entry.name())
                + SAME_MODEL);
      }
      Rejection.unless(seen.add(variable), () -> "it gives " + entry.name() + " twice");
      values.set(variable, entry.value());
    }
    return values;
  }

  private static Values round(LinearModel model, Values given) {
    Values rounded = new Values(model);
    for (Variable variable : model.variables()) {
      double value = given.of(variable);
      double nearest = variable.integer() ? Math.rint(value) : value;
      Rejection.unless(
          Math.abs(value - nearest) <= INTEGRALITY,
          () ->
              "it is fractional: "
                  + variable.name()
                  + " is "
                  + Numbers.exact(value)
                  + " but must be whole; solve the model itself, not its relaxation");
      rounded.set(variable, nearest);
    }
    return rounded;
  }

  /** Two instances that differ only in their costs have the same rows; this tells them apart. */
  private static void requireObjective(
      LinearModel model, Values given, Values rounded, double stated) {
    Terms objective = model.objective();
    double size = 1;
    for (int term = 0; term < objective.size(); term++) {
      Variable variable = model.variables().get(objective.variable(term));
      size += Math.abs(objective.coefficient(term) * given.of(variable));
    }
    double computed = objective.valueAt(rounded);
    double off = Math.min(Math.abs(computed - stated), Math.abs(objective.valueAt(given) - stated));
    Rejection.unless(
        off <= ROUNDING * size,
        () ->
            "it states the objective "
                + Numbers.brief(stated)
                + ", but in this model its values come to "
                + Numbers.brief(computed)
                + SAME_MODEL);
  }
}
