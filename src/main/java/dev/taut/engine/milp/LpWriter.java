package dev.taut.engine.milp;

import dev.taut.document.Numbers;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/** Writes the CPLEX LP format, in the subset that glpsol, cbc and HiGHS read alike. */
final class LpWriter {
  private static final int TERMS_PER_LINE = 6;

  private final LinearModel model;
  private final Writer out;
  private final Map<String, List<Row>> rows;

  LpWriter(LinearModel model, Writer out) {
    this.model = model;
    this.out = out;
    rows = model.headedRows();
  }

  void write() throws IOException {
    out.write("Minimize\n obj:");
    objective();
    out.write("\nSubject To\n");
    for (Map.Entry<String, List<Row>> family : rows.entrySet()) {
      out.write("\\ " + family.getKey() + "\n");
      for (Row row : family.getValue()) {
        row(row);
      }
    }
    if (model.rows().isEmpty()) {
      // glpsol wants at least one row.
      out.write(" always: 0 " + model.variables().get(0).name() + " >= 0\n");
    }
    out.write("Bounds\n");
    for (Variable variable : model.variables()) {
      out.write(" " + bounds(variable) + "\n");
    }
    List<Variable> integers = model.variables().stream().filter(Variable::integer).toList();
    for (int at = 0; at < integers.size(); at++) {
      out.write((at == 0 ? "General\n " : " ") + integers.get(at).name() + "\n");
    }
    out.write("End\n");
  }

  private void row(Row row) throws IOException {
    out.write(" " + row.name() + ":");
    Terms terms = row.terms();
    for (int term = 0; term < terms.size(); term++) {
      term(term, terms.coefficient(term), terms.variable(term));
    }
    if (terms.size() == 0) {
      term(0, 0, 0);
    }
    String relation =
        switch (row.sense()) {
          case AT_MOST -> " <= ";
          case AT_LEAST -> " >= ";
          case EQUAL -> " = ";
        };
    out.write(relation + Numbers.exact(row.limit()) + "\n");
  }

  /**
   * Readers number columns as they first meet them, and some write solutions by number alone; cbc
   * also drops a variable that only a bound names. So the objective names, at cost 0 if need be,
   * every variable up to the last one that the rows would not bring in its turn.
   */
  private void objective() throws IOException {
    double[] costs = model.costs();
    long[] met = new long[costs.length];
    long place = 0;
    for (Row row : rows.values().stream().flatMap(List::stream).toList()) {
      for (int term = 0; term < row.terms().size(); term++) {
        int variable = row.terms().variable(term);
        met[variable] = met[variable] == 0 ? ++place : met[variable];
      }
    }
    int named = costs.length;
    while (named > 1
        && costs[named - 1] == 0
        && met[named - 1] > 0
        && (named == costs.length || met[named - 1] < met[named])) {
      named--;
    }
    for (int variable = 0; variable < named; variable++) {
      term(variable, costs[variable], variable);
    }
  }

  private void term(int position, double coefficient, int variable) throws IOException {
    if (position > 0 && position % TERMS_PER_LINE == 0) {
      out.write("\n  ");
    }
    out.write(coefficient < 0 ? " - " : position > 0 ? " + " : " ");
    if (Math.abs(coefficient) != 1) {
      out.write(Numbers.exact(Math.abs(coefficient)) + " ");
    }
    out.write(model.variables().get(variable).name());
  }

  private static String bounds(Variable variable) {
    String name = variable.name();
    if (variable.lower() == variable.upper()) {
      return name + " = " + Numbers.exact(variable.lower());
    }
    boolean openBelow = Double.isInfinite(variable.lower());
    if (Double.isInfinite(variable.upper())) {
      return name + (openBelow ? " free" : " >= " + Numbers.exact(variable.lower()));
    }
    return (openBelow ? "-inf" : Numbers.exact(variable.lower()))
        + " <= "
        + name
        + " <= "
        + Numbers.exact(variable.upper());
  }
}
