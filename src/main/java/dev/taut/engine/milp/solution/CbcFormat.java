package dev.taut.engine.milp.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** What cbc's {@code solution} command writes: a status, then index, name, value and cost. */
final class CbcFormat implements SolutionFormat {
  private static final String OBJECTIVE = " - objective value";

  @Override
  public boolean recognises(List<Line> lines) {
    return lines.get(0).text().contains(OBJECTIVE);
  }

  @Override
  public Listing read(List<Line> lines) {
    Line head = lines.get(0);
    String status = head.text().substring(0, head.text().indexOf(OBJECTIVE));
    if (!(head.startsWith("Optimal") || head.startsWith("Stopped"))
        || status.contains("no integer solution")) {
      throw SolutionFormat.none("cbc", status);
    }
    List<Listing.Entry> entries = new ArrayList<>();
    int previous = -1;
    for (Line marked : lines.subList(1, lines.size())) {
      // Two stars mark a value outside its bounds, if only by a hair.
      Line line = marked.startsWith("**") ? marked.after("**") : marked;
      int index = line.count(0);
      if (index <= previous) {
        // With "printingOptions all" the rows come first, and the numbering starts again.
        entries.clear();
      }
      previous = index;
      entries.add(new Listing.Entry(line.word(1), line.value(2)));
    }
    return new Listing(
        "cbc", entries, OptionalInt.empty(), OptionalDouble.of(head.after(OBJECTIVE).value(0)));
  }
}
