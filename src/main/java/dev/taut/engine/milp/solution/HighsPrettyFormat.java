package dev.taut.engine.milp.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** HiGHS's pretty style: tables for people, with six digits. */
final class HighsPrettyFormat implements SolutionFormat {
  private static final Pattern BASIS_STATUS = Pattern.compile("[A-Z]{2}");

  @Override
  public boolean recognises(List<Line> lines) {
    return lines.size() > 1
        && lines.get(0).text().equals("Columns")
        && lines.get(1).startsWith("Index");
  }

  @Override
  public Listing read(List<Line> lines) {
    int rows = Line.indexOf(lines, "Rows");
    if (rows < 0) {
      throw SolutionFormat.cutShort("its last column");
    }
    String status =
        Line.find(lines, "Model status:").map(line -> line.after(":").text()).orElse("no values");
    List<Listing.Entry> entries = new ArrayList<>();
    for (Line line : lines.subList(2, rows)) {
      // Index, a basis status if there is a basis, both bounds, then the value if there is one.
      int position = BASIS_STATUS.matcher(line.word(1)).matches() ? 4 : 3;
      if (status.contains("nfeasible") || Character.isLetter(line.word(position).charAt(0))) {
        throw SolutionFormat.none("HiGHS", status);
      }
      entries.add(new Listing.Entry(line.word(line.words().size() - 1), line.value(position)));
    }
    return new Listing(
        "highs",
        entries,
        OptionalInt.of(entries.size()),
        Line.find(lines, "Objective value:").stream().mapToDouble(line -> line.value(2)).findAny());
  }
}
