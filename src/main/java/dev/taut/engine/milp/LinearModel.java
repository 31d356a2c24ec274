package dev.taut.engine.milp;

import dev.taut.document.Numbers;
import dev.taut.model.Comparison;
import dev.taut.model.Rule;
import dev.taut.model.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A mixed-integer linear model that minimises, written as its mathematics reads:
 *
 * <pre>{@code
 * Family before = model.family("before_i_j", "1 if job i goes before job j");
 * before.add(i, j).binary();
 * model.explain("apart_i_j", "Job i ends before job j starts, if it goes first.");
 * model.require("apart", i, j, end(i).atMost(start.at(j)).onlyIf(before.at(i, j)));
 * }</pre>
 *
 * <p>Names are ours, never a user's text. Columns stand in the order in which they were added, and
 * some solvers list a solution by that order alone, so a released model must keep it.
 *
 * @see Sums
 * @see Bounded
 */
public final class LinearModel {
  /** The variable, fixed at 1, that carries the objective's constant: readers lose a bare one. */
  public static final String ONE = "one";

  private final List<Variable> variables = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final Map<String, Family> families = new LinkedHashMap<>();
  private final Map<String, List<Row>> rowsByStem = new LinkedHashMap<>();
  private final Map<String, Caption> explanations = new HashMap<>();
  private final List<String> notes = new ArrayList<>();
  private final Disjunctions disjunctions = new Disjunctions(this);
  private Terms objective = new LinearForm().terms();

  /**
   * Begins a family of variables, or a single one.
   *
   * @param pattern the stem with a letter for each index, such as {@code before_i_j}
   * @param meaning what the legend says of it
   */
  public Family family(String pattern, String meaning) {
    Family family = new Family(this, Caption.of(pattern, meaning));
    if (families.putIfAbsent(family.heading().stem(), family) != null) {
      throw new IllegalArgumentException("the name " + pattern + " is repeated");
    }
    return family;
  }

  /** Sets the comment that heads a family of rows, whose pattern is such as {@code apart_i_j}. */
  public void explain(String pattern, String meaning) {
    Caption heading = Caption.of(pattern, meaning);
    explanations.put(heading.stem(), heading);
  }

  /**
   * Adds a line to the legend, such as which job a number stands for. It may hold a user's text.
   */
  public void note(String line) {
    notes.add(line);
  }

  /** Notes what the numbers from 1 stand for, in lines such as {@code job 1 is "dig"}. */
  public void number(String noun, List<String> names) {
    for (int at = 0; at < names.size(); at++) {
      note(noun + " " + (at + 1) + " is \"" + names.get(at) + '"');
    }
  }

  /**
   * Makes a rule hold. One comparison becomes exactly one row. Alternatives become rows with the
   * least big M that the bounds allow, which must be finite, and no row if the bounds imply one of
   * them. An alternative that a whole-valued term of at most 1 is at most 0, as {@link Rule#onlyIf}
   * makes, is a switch; all but one of the others get a new binary, which {@link #completed} sets.
   */
  public void require(String stem, Rule rule) {
    require(stem, new int[0], rule);
  }

  public void require(String stem, int i, Rule rule) {
    require(stem, new int[] {i}, rule);
  }

  public void require(String stem, int i, int j, Rule rule) {
    require(stem, new int[] {i, j}, rule);
  }

  public void require(String stem, int i, int j, int k, Rule rule) {
    require(stem, new int[] {i, j, k}, rule);
  }

  public void require(String stem, int[] indices, Rule rule) {
    String name = Caption.name(stem, indices);
    if (rule.alternatives().size() == 1) {
      Comparison only = rule.alternatives().get(0);
      row(stem, name, LinearForm.difference(only.left(), only.right()), only.relation());
    } else {
      disjunctions.require(stem, name, rule.alternatives());
    }
  }

  /** Sets the objective, once. */
  public void minimise(Term cost) {
    LinearForm form = LinearForm.of(cost);
    if (form.constant() != 0) {
      form.plus(
          form.constant(),
          single(ONE, "fixed at 1, to carry the objective's constant").continuous(1, 1));
    }
    objective = form.terms();
  }

  /**
   * Sets the binaries that {@link #require} added to suit the other values, and returns them all.
   */
  public Values completed(Values values) {
    disjunctions.choose(values);
    return values;
  }

  /** Adds a single variable's family: {@code model.single("makespan", "the last end").from(0)}. */
  public Family.Pending single(String name, String meaning) {
    return family(name, meaning).add();
  }

  /** Returns what each family of variables means, and then the notes. */
  List<String> legend() {
    List<String> legend = new ArrayList<>();
    families.values().stream()
        .filter(family -> !family.isEmpty())
        .forEach(family -> legend.add(family.heading().toString()));
    if (disjunctions.hasBinaries()) {
      legend.add("ROW_orK: 1 if alternative K of that row's rule must hold");
    }
    legend.addAll(notes);
    return legend;
  }

  /** Returns the rows by family, each under its comment. */
  Map<String, List<Row>> headedRows() {
    Map<String, List<Row>> headed = new LinkedHashMap<>();
    rowsByStem.forEach(
        (stem, own) ->
            headed.put(
                explanations.containsKey(stem) ? explanations.get(stem).toString() : stem, own));
    return headed;
  }

  public List<Variable> variables() {
    return Collections.unmodifiableList(variables);
  }

  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** Returns the rows of one family. */
  public List<Row> rows(String stem) {
    return Collections.unmodifiableList(rowsByStem.getOrDefault(stem, List.of()));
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
      double slack = tolerance * Math.max(1, Math.abs(value));
      if (!(value >= variable.lower() - slack && value <= variable.upper() + slack)) {
        return Optional.of(
            variable.name() + " = " + Numbers.exact(value) + " is outside its bounds");
      }
    }
    for (Row row : rows) {
      if (!row.holds(values, tolerance)) {
        return Optional.of(
            "row "
                + row.name()
                + " comes to "
                + Numbers.exact(row.terms().valueAt(values))
                + " against its limit of "
                + Numbers.exact(row.limit()));
      }
    }
    return Optional.empty();
  }

  Variable column(String name, double lower, double upper, boolean integer) {
    Variable variable = new Variable(variables.size(), name, lower, upper, integer);
    variables.add(variable);
    return variable;
  }

  /** Adds the row that compares the form with 0. */
  Row row(String stem, String name, LinearForm form, Comparison.Relation relation) {
    Row row = new Row(rows.size(), name, form.terms(), relation, 0 - form.constant());
    rows.add(row);
    rowsByStem.computeIfAbsent(stem, unused -> new ArrayList<>()).add(row);
    return row;
  }
}
