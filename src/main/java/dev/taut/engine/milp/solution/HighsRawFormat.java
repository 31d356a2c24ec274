package dev.taut.engine.milp.solution;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** What HiGHS writes by default, and in its sparse style. */
final class HighsRawFormat implements SolutionFormat {
  @Override
  public boolean recognises(List<Line> lines) {
    return lines.get(0).text().equals("Model status");
  }

  @Override
  public Listing read(List<Line> lines) {
    int primal = Line.indexOf(lines, "# Primal solution values");
    if (primal < 0 || primal + 1 == lines.size()) {
      throw SolutionFormat.cutShort("its values");
    }
    if (!lines.get(primal + 1).text().equals("Feasible")) {
      throw SolutionFormat.none("HiGHS", lines.get(1).text());
    }
    int first = primal + 4;
    // The sparse style lists only what is not 0, and says so with a negative count.
    int count = first > lines.size() ? 0 : lines.get(primal + 3).count(2);
    if (Math.abs((long) count) > lines.size() - first) {
      throw SolutionFormat.cutShort("its last column");
    }
    return new Listing(
        "highs",
        lines.subList(first, first + Math.abs(count)).stream()
            .map(line -> new Listing.Entry(line.word(0), line.value(1)))
            .toList(),
        count > 0 ? OptionalInt.of(count) : OptionalInt.empty(),
        OptionalDouble.of(lines.get(primal + 2).value(1)));
  }
}
