package dev.taut.io.text;

import dev.taut.document.Draft;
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

  public static Draft read(String file, String text) {
    Lines lines = new Lines(file, text);
    lines.expect(1, 1, "the number of items");
    int promised = lines.count(0, "the number of items");
    lines.expect(1, 2, "the strip's width");
    double machines = lines.number(0);
    RigidJobs jobs = new RigidJobs(file);
    int values = 0;
    while (lines.next()) {
      if (values == 0) {
        lines.requireWords(2, 3, "width and height, or id, width and height");
        values = lines.size();
      }
      lines.requireWords(values, values, values == 2 ? "width and height" : "id, width and height");
      String id = values == 3 ? lines.word(0) : Integer.toString(jobs.count() + 1);
      jobs.add(lines.line(), id, lines.number(values - 2), lines.number(values - 1));
    }
    jobs.requireCount(promised);
    return jobs.draft(OptionalDouble.of(machines));
  }
}
