package dev.taut.engine.milp;

import dev.taut.document.Numbers;
import java.io.IOException;
import java.io.Writer;

/** Writes the free MPS format. */
final class MpsWriter {
  private final LinearModel model;
  private final Writer out;

  MpsWriter(LinearModel model, Writer out) {
    this.model = model;
    this.out = out;
  }

  void write() throws IOException {
    // Without FREE, cbc takes short lines for the fixed format.
    out.write("NAME taut FREE\nROWS\n N obj\n");
    for (Row row : model.rows()) {
      String sense =
          switch (row.sense()) {
            case AT_MOST -> "L";
            case AT_LEAST -> "G";
            case EQUAL -> "E";
          };
      out.write(" " + sense + " " + row.name() + "\n");
    }
    out.write("COLUMNS\n");
    columns();
    out.write("RHS\n");
    for (Row row : model.rows()) {
      if (row.limit() != 0) {
        entry("rhs", row.name(), row.limit());
      }
    }
    out.write("BOUNDS\n");
    for (Variable variable : model.variables()) {
      bounds(variable);
    }
    out.write("ENDATA\n");
  }

  private void columns() throws IOException {
    int[] next = new int[model.variables().size() + 1];
    for (Row row : model.rows()) {
      for (int term = 0; term < row.terms().size(); term++) {
        next[row.terms().variable(term) + 1]++;
      }
    }
    for (int variable = 1; variable < next.length; variable++) {
      next[variable] += next[variable - 1];
    }
    int[] rows = new int[next[next.length - 1]];
    double[] coefficients = new double[rows.length];
    for (Row row : model.rows()) {
      for (int term = 0; term < row.terms().size(); term++) {
        int at = next[row.terms().variable(term)]++;
        rows[at] = row.index();
        coefficients[at] = row.terms().coefficient(term);
      }
    }
    double[] costs = model.costs();
    boolean integers = false;
    int at = 0;
    for (Variable variable : model.variables()) {
      if (variable.integer() != integers) {
        integers = variable.integer();
        marker(integers);
      }
      if (costs[variable.index()] != 0 || at == next[variable.index()]) {
        entry(variable.name(), "obj", costs[variable.index()]);
      }
      for (; at < next[variable.index()]; at++) {
        entry(variable.name(), model.rows().get(rows[at]).name(), coefficients[at]);
      }
    }
    if (integers) {
      marker(false);
    }
  }

  private void marker(boolean opens) throws IOException {
    out.write(" marker 'MARKER' " + (opens ? "'INTORG'" : "'INTEND'") + "\n");
  }

  /** Both sides are always written: an integer with no bounds is read as binary. */
  private void bounds(Variable variable) throws IOException {
    if (variable.lower() == variable.upper()) {
      entry("FX limits", variable.name(), variable.lower());
      return;
    }
    if (Double.isFinite(variable.lower())) {
      entry("LO limits", variable.name(), variable.lower());
    } else {
      out.write(
          (Double.isFinite(variable.upper()) ? " MI" : " FR")
              + " limits "
              + variable.name()
              + "\n");
    }
    if (Double.isFinite(variable.upper())) {
      entry("UP limits", variable.name(), variable.upper());
    }
  }

  private void entry(String first, String second, double value) throws IOException {
    out.write(" " + first + " " + second + " " + Numbers.exact(value) + "\n");
  }
}
