package dev.taut.engine.milp.solution;

import dev.taut.document.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A name and a value on each line, with comments after "#". Gurobi's .sol files are so, and with a
 * comma cbc's CSV; it is also the easiest for a script to write.
 */
final class PairsFormat implements SolutionFormat {
  private static final Pattern PAIR = Pattern.compile("([A-Za-z]\\w*|=obj=)[\\s,]+([^\\s,]+)");
  private static final String CBC_HEADER = "name,solution";

  @Override
  public boolean recognises(List<Line> lines) {
    return lines.get(0).startsWith(CBC_HEADER)
        || body(lines).limit(1).anyMatch(line -> PAIR.matcher(line.text()).matches());
  }

  @Override
  public Listing read(List<Line> lines) {
    OptionalDouble objective =
        Line.find(lines, "# Objective value =").stream()
            .mapToDouble(line -> line.after("=").value(0))
            .findAny();
    String solver =
        objective.isPresent() ? "gurobi" : lines.get(0).startsWith(CBC_HEADER) ? "cbc" : "file";
    List<Listing.Entry> entries = new ArrayList<>();
    for (Line marked : body(lines).toList()) {
      Line line = marked.startsWith("**") ? marked.after("**") : marked;
      Matcher pair = PAIR.matcher(line.text());
      if (!pair.matches()) {
        throw line.broken(Words.quote(line.text()) + " is not a name and a value");
      }
      if (pair.group(1).equals("=obj=")) {
        objective = OptionalDouble.of(line.parse(pair.group(2)));
      } else {
        entries.add(new Listing.Entry(pair.group(1), line.parse(pair.group(2))));
      }
    }
    return new Listing(solver, entries, OptionalInt.empty(), objective);
  }

  private static Stream<Line> body(List<Line> lines) {
    return lines.stream().filter(line -> !line.startsWith("#") && !line.startsWith(CBC_HEADER));
  }
}
