package dev.taut.engine.milp;

import dev.taut.document.Words;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;

/**
 * The file formats of a linear model. OR-Tools' own writers round to six digits, so we have ours.
 */
public enum ModelFormat {
  LP,
  MPS;

  /** Readers refuse a long line, even in a comment. */
  private static final int LONGEST_COMMENT = 120;

  /** Writes the model under comment lines and its legend. */
  public void write(LinearModel model, List<String> comments, Writer out) throws IOException {
    for (String comment : Stream.concat(comments.stream(), model.legend().stream()).toList()) {

      String line = Words.printable(comment);
      for (int from = 0; from < line.length(); from += LONGEST_COMMENT) {
        out.write(
            (this == LP ? "\\ " : "* ")
                + line.substring(from, Math.min(line.length(), from + LONGEST_COMMENT))
                + "\n");
      }
    }
    if (this == LP) {
      new LpWriter(model, out).write();
    } else {
      new MpsWriter(model, out).write();
    }
  }
}
