package dev.taut.engine.milp.solution;

import dev.taut.document.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;

/** What {@code glpsol -o} prints: tables for people, with six digits. */
final class GlpkReportFormat implements SolutionFormat {
  private static final Set<String> SOLVED =
      Set.of("OPTIMAL", "FEASIBLE", "INTEGER OPTIMAL", "INTEGER NON-OPTIMAL");
  private static final Set<String> MARKS = Set.of("*", "B", "NL", "NU", "NF", "NS");

  @Override
  public boolean recognises(List<Line> lines) {
    return lines.get(0).startsWith("Problem:");
  }

  @Override
  public Listing read(List<Line> lines) {
    String status = heading(lines, "Status:").text();
    if (!SOLVED.contains(status)) {
      throw SolutionFormat.none("glpsol", status);
    }
    int columns = heading(lines, "Columns:").count(0);
    int table = Line.indexOf(lines, "No. Column name");
    List<Listing.Entry> entries = new ArrayList<>();
    int at = table < 0 ? lines.size() : table + 2;
    while (entries.size() < columns) {
      Line line = columnLine(lines, at++);
      String name = line.word(1);
      int position = 2;
      if (line.words().size() == 2) {
        // A long name has a line to itself.
        line = columnLine(lines, at++);
        position = 0;
      }
      position += MARKS.contains(line.word(position)) ? 1 : 0;
      entries.add(new Listing.Entry(name, line.value(position)));
    }
    double objective = heading(lines, "Objective:").after("=").value(0);
    return new Listing("glpsol", entries, OptionalInt.of(columns), OptionalDouble.of(objective));
  }

  private static Line heading(List<Line> lines, String label) {
    return Line.find(lines, label)
        .orElseThrow(() -> SolutionFormat.cutShort("the line " + Words.quote(label)))
        .after(":");
  }

  private static Line columnLine(List<Line> lines, int at) {
    if (at >= lines.size()) {
      throw SolutionFormat.cutShort("its last column");
    }
    return lines.get(at);
  }
}
