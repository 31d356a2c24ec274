package dev.taut.engine.milp.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;

/** What {@code glpsol -w} writes: columns by number alone, in full precision. */
final class GlpkPlainFormat implements SolutionFormat {
  private static final Pattern HEAD = Pattern.compile("s (mip|bas|ipt) .*");

  @Override
  public boolean recognises(List<Line> lines) {
    return head(lines).filter(line -> HEAD.matcher(line.text()).matches()).isPresent();
  }

  @Override
  public Listing read(List<Line> lines) {
    Line head = head(lines).orElseThrow();
    if (!Set.of("o", "f").contains(head.word(4))) {
      throw SolutionFormat.none(
          "glpsol", Line.find(lines, "c Status:").map(line -> line.after(":")).orElse(head).text());
    }
    // A basic solution has one more word, a status, before each number.
    int shift = head.word(1).equals("bas") ? 1 : 0;
    List<Listing.Entry> entries = new ArrayList<>();
    for (Line line : lines) {
      if (line.startsWith("j ")) {
        if (line.count(1) != entries.size() + 1) {
          throw line.broken("column " + (entries.size() + 1) + " should come here");
        }
        entries.add(new Listing.Entry("", line.value(2 + shift)));
      }
    }
    int columns = head.count(3);
    if (entries.size() < columns) {
      throw SolutionFormat.cutShort("column " + (entries.size() + 1) + " of " + columns);
    }
    return new Listing(
        "glpsol",
        entries,
        OptionalInt.of(entries.size()),
        OptionalDouble.of(head.value(5 + shift)));
  }

  private static Optional<Line> head(List<Line> lines) {
    return lines.stream().filter(line -> !line.word(0).equals("c")).findFirst();
  }
}
