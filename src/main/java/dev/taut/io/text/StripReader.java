package dev.taut.io.text;

import dev.taut.document.Draft;
import dev.taut.document.Faults;
import dev.taut.document.file.InputLimits;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;

/** Reads strip packing: the strip's width is the machines, and an item is a size and a duration. */
public final class StripReader {
  private StripReader() {}

  public static boolean recognises(String file, String text) {
    Lines lines = new Lines(file, text);
    return lines.next()
        && lines.size() == 1
        && lines.isAllNumbers()
        && lines.next()
        && lines.size() <= 2
        && lines.isAllNumbers();
  }

  /** What a line of three values holds. */
  public enum Triples {
    /** Id, width and height. */
    NUMBERED,
    /** Width, height and the number of copies. */
    COPIES,
    /** Whichever the values show. */
    UNKNOWN
  }

  private record Item(int line, String first, double second, double third) {
    /** Returns the first value, or NaN if it is a name. */
    double number() {
      return Lines.isNumber(first) ? Double.parseDouble(first) : Double.NaN;
    }
  }

  public static Draft read(String file, String text, Triples triples) {
    Lines lines = new Lines(file, text);
    lines.expect(1, 1, "the number of items");
    int promised = lines.count(0, "the number of items");
    lines.expect(1, 2, "the strip's width");
    double width = lines.number(0);
    RigidJobs jobs = new RigidJobs(file);
    List<Item> items = new ArrayList<>();
    int values = triples == Triples.COPIES ? 3 : 0;
    String three =
        triples == Triples.COPIES
            ? "width, height and copies"
            : "id, width and height, or width, height and copies";
    while (lines.next()) {
      if (values == 0) {
        lines.requireWords(2, 3, "width and height, or " + three);
        values = lines.size();
      }
      lines.requireWords(values, values, values == 2 ? "width and height" : three);
      if (values == 2) {
        jobs.add(
            lines.line(), Integer.toString(jobs.count() + 1), lines.number(0), lines.number(1));
      } else if (items.size() == Faults.MAX_JOBS) {
        throw InputLimits.exceeded(file, Faults.MAX_JOBS, "jobs");
      } else {
        if (triples == Triples.COPIES) {
          lines.number(0);
          lines.count(2, "the number of copies");
        }
        items.add(new Item(lines.line(), lines.word(0), lines.number(1), lines.number(2)));
      }
    }
    boolean copies = triples == Triples.COPIES;
    List<String> warnings = new ArrayList<>();
    if (triples == Triples.UNKNOWN && !items.isEmpty()) {
      copies = showCopies(items, width, warnings);
    }
    for (Item item : items) {
      if (!copies) {
        jobs.add(item.line(), item.first(), item.second(), item.third());
      }
      for (int copy = 0; copies && copy < item.third(); copy++) {
        jobs.add(item.line(), Integer.toString(jobs.count() + 1), item.number(), item.second());
      }
    }
    // A file with copies counts its lines.
    jobs.requireCount(promised, copies && jobs.count() != promised ? items.size() : jobs.count());
    return jobs.draft(OptionalDouble.of(width)).warning(warnings);
  }

  /** Returns whether the lines are {@code w h copies}, and warns where that is open to doubt. */
  private static boolean showCopies(List<Item> items, double width, List<String> warnings) {
    boolean counts =
        items.stream()
            .allMatch(item -> isWhole(item.number()) && isWhole(item.third()) && item.third() >= 1);
    if (!counts) {
      return false;
    }
    DoubleSummaryStatistics first = items.stream().mapToDouble(Item::number).summaryStatistics();
    boolean distinct = items.stream().mapToDouble(Item::number).distinct().count() == items.size();
    boolean range = distinct && first.getMax() - first.getMin() + 1 == items.size();
    boolean idsFit =
        distinct
            && items.stream().allMatch(item -> isWhole(item.second()) && item.second() <= width);
    boolean copiesFit = first.getMin() >= 1 && first.getMax() <= width;
    boolean copies = !range && (copiesFit || !idsFit);
    if (copies ? idsFit : !range || (copiesFit && first.getMin() > 1)) {
      warnings.add(
          copies
              ? "the lines are read as width, height and copies; if they are id, width and height, pass --format strip"
              : "the lines are read as id, width and height; if they are width, height and copies, pass --format strip-copies");
    }
    return copies;
  }

  private static boolean isWhole(double value) {
    return value == Math.rint(value);
  }
}
