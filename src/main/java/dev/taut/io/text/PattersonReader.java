package dev.taut.io.text;

import dev.taut.document.Draft;
import dev.taut.document.Words;
import java.util.stream.IntStream;

/**
 * Reads Patterson's format: the numbers of jobs and resources, the capacities, and for each job its
 * duration, its uses, the number of its successors and those. Lines may break anywhere.
 */
public final class PattersonReader {
  private final Lines lines;
  private int word = 1;

  private PattersonReader(Lines lines) {
    this.lines = lines;
  }

  public static boolean recognises(String file, String text) {
    Lines lines = new Lines(file, text);
    return lines.next()
        && lines.size() == 2
        && lines.isAllNumbers()
        && lines.next()
        && lines.isAllNumbers();
  }

  public static Draft read(String file, String text) {
    Lines lines = new Lines(file, text);
    lines.expect(2, Integer.MAX_VALUE, "the numbers of jobs and resources");
    return new PattersonReader(lines).project();
  }

  private Draft project() {
    int jobs = lines.count(0, "the number of jobs");
    int resources = lines.count(1, "the number of resources");
    double[] capacities = numbers(resources, "the capacities");
    NumberedProject project = new NumberedProject(jobs);
    for (int job = 1; job <= jobs; job++) {
      String what = "the end of job " + job + " of " + jobs;
      double duration = lines.number(next(what));
      project
          .add(lines.line())
          .put("duration", duration)
          .put("uses", NumberedProject.amounts(numbers(resources, what), false));
      for (int left = lines.count(next(what), "the number of successors"); left > 0; left--) {
        project.link(job, lines.count(next(what), "a successor"), lines);
      }
    }
    if (word + 1 < lines.size() || lines.next()) {
      throw lines.fault(
          "values follow the last of " + Words.count(jobs, "job"),
          "correct the first line or a job's number of successors, or pass --format if this is no Patterson file");
    }
    return project.draft(capacities);
  }

  private double[] numbers(int count, String what) {
    return IntStream.range(0, count).mapToDouble(at -> lines.number(next(what))).toArray();
  }

  /** Moves to the next word, and returns its index in its line. */
  private int next(String what) {
    if (++word >= lines.size()) {
      lines.expect(1, Integer.MAX_VALUE, what);
      word = 0;
    }
    return word;
  }
}
