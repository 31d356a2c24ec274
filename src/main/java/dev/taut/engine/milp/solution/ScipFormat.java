package dev.taut.engine.milp.solution;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** What SCIP's {@code write solution} writes: the variables that are not 0. */
final class ScipFormat implements SolutionFormat {
  private static final String STATUS = "solution status:";
  private static final String OBJECTIVE = "objective value:";
  private static final String NONE = "no solution available";

  @Override
  public boolean recognises(List<Line> lines) {
    return Stream.of(STATUS, OBJECTIVE, NONE).anyMatch(lines.get(0)::startsWith);
  }

  @Override
  public Listing read(List<Line> lines) {
    int objective = Line.indexOf(lines, OBJECTIVE);
    if (objective < 0) {
      Line head = lines.get(0);
      throw SolutionFormat.none("SCIP", head.startsWith(STATUS) ? head.after(":").text() : NONE);
    }
    return new Listing(
        "scip",
        lines.subList(objective + 1, lines.size()).stream()
            .map(line -> new Listing.Entry(line.word(0), line.value(1)))
            .toList(),
        OptionalInt.empty(),
        OptionalDouble.of(lines.get(objective).after(":").value(0)));
  }
}
