package dev.taut.io.text;

import dev.taut.document.Draft;
import java.util.OptionalDouble;

/** Reads P||Cmax: {@code p p_cmax n m}, then n durations and a closing 0. Every size is 1. */
public final class PcmaxReader {
  private static final String FIRST_LINE = "\"p p_cmax JOBS MACHINES\"";

  private PcmaxReader() {}

  public static boolean recognises(String file, String text) {
    Lines lines = new Lines(file, text);
    return nextData(lines) && isFirstLine(lines);
  }

  public static Draft read(String file, String text) {
    Lines lines = new Lines(file, text);
    if (!nextData(lines) || !isFirstLine(lines) || lines.size() < 4) {
      throw lines.fault("this is not how a P||Cmax file starts", "write " + FIRST_LINE);
    }
    int promised = lines.count(2, "the number of jobs");
    double machines = lines.number(3);
    RigidJobs jobs = new RigidJobs(file);
    boolean closed = false;
    double last = 1;
    int first = 4;
    do {
      for (int at = first; at < lines.size(); at++) {
        double duration = lines.number(at);
        if (!closed && duration == 0 && jobs.count() >= promised) {
          closed = true;
        } else {
          jobs.add(lines.line(), Integer.toString(jobs.count() + 1), 1, duration);
        }
        last = duration;
      }
      first = 0;
    } while (nextData(lines));
    if (!closed && last == 0) {
      throw lines.fault(
          "the closing 0 comes after " + (jobs.count() - 1) + " of " + promised + " durations",
          "add what is missing, or correct the first line");
    }
    jobs.requireCount(promised, jobs.count());
    return jobs.draft(OptionalDouble.of(machines));
  }

  private static boolean isFirstLine(Lines lines) {
    return lines.size() >= 2
        && lines.word(0).equalsIgnoreCase("p")
        && lines.word(1).equalsIgnoreCase("p_cmax");
  }

  /** As in DIMACS files, a line that starts with "c" is a comment. */
  private static boolean nextData(Lines lines) {
    while (lines.next()) {
      if (!lines.word(0).equals("c")) {
        return true;
      }
    }
    return false;
  }
}
