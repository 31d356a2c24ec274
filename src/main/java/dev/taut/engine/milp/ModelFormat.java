package dev.taut.engine.milp;

import dev.taut.document.Words;
import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The file formats of a linear model. OR-Tools' own writers round to six digits, so we have ours.
 */
public enum ModelFormat {
  LP,
  MPS;

  private static final Pattern NAME = Pattern.compile("(?![eE][0-9]*$)[A-Za-z][A-Za-z0-9_]*");
  private static final Set<String> KEYWORDS =
      Set.of(
          "min",
          "max",
          "minimize",
          "maximize",
          "minimum",
          "maximum",
          "st",
          "subject",
          "such",
          "bound",
          "bounds",
          "free",
          "inf",
          "infinity",
          "bin",
          "binary",
          "binaries",
          "gen",
          "general",
          "generals",
          "int",
          "integer",
          "integers",
          "semi",
          "semis",
          "sos",
          "end",
          "obj");

  /** Writes the model under comment lines, which must not hold a user's text. */
  public void write(LinearModel model, List<String> comments, Writer out) throws IOException {
    requireSafe(model.variables().stream().map(Variable::name).toList());
    requireSafe(model.rows().stream().map(Row::name).toList());
    for (String comment : comments) {
      out.write((this == LP ? "\\ " : "* ") + Words.printable(comment) + "\n");
    }
    if (this == LP) {
      new LpWriter(model, out).write();
    } else {
      new MpsWriter(model, out).write();
    }
  }

  private static void requireSafe(List<String> names) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!NAME.matcher(name).matches()
          || KEYWORDS.contains(name.toLowerCase(Locale.ROOT))
          || !seen.add(name)) {
        throw new IllegalArgumentException(
            "the name " + name + " is repeated, or unsafe in a model file");
      }
    }
  }
}
