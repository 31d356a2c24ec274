package dev.taut.io.text;

import dev.taut.document.Draft;
import dev.taut.document.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a cluster log in the Standard Workload Format as one batch. */
public final class SwfReader {
  private static final int FIELDS = 18;
  private static final int RUN_TIME = 3;
  private static final int USED = 4;
  private static final int REQUESTED = 7;
  private static final int STATUS = 10;
  private static final int PRECEDING = 16;

  private SwfReader() {}

  public static boolean recognises(String file, String text) {
    Lines lines = new Lines(file, text);
    return lines.next()
        && lines.isAllNumbers()
        && (lines.size() == FIELDS
            || (lines.size() > REQUESTED && text.stripLeading().startsWith(";")));
  }

  public static Draft read(String file, String text, Consumer<String> notes) {
    OptionalDouble processors = header(text, "MaxProcs");
    OptionalDouble machines = processors.isPresent() ? processors : header(text, "MaxNodes");
    RigidJobs jobs = new RigidJobs(file);
    Map<String, Integer> leftOut = new TreeMap<>();
    Set<String> parts = new HashSet<>();
    int waiting = 0;
    List<String> warnings = new ArrayList<>();
    Lines lines = new Lines(file, text);
    while (lines.next()) {
      lines.requireWords(
          FIELDS, Integer.MAX_VALUE, "all " + FIELDS + " fields, with -1 for an unknown one");
      double duration = lines.number(RUN_TIME);
      double size = lines.number(USED) > 0 ? lines.number(USED) : lines.number(REQUESTED);
      if (lines.number(STATUS) >= 2 && lines.number(STATUS) <= 4) {
        // The line with the job's own status sums up its parts.
        parts.add(lines.word(0));
      } else if (duration < 0) {
        leftOut.merge("with no run time", 1, Integer::sum);
      } else if (size <= 0) {
        leftOut.merge("with no processor count", 1, Integer::sum);
      } else if (processors.isPresent() && size > processors.getAsDouble()) {
        leftOut.merge("wider than the log's MaxProcs", 1, Integer::sum);
      } else {
        jobs.add(lines.line(), lines.word(0), size, duration);
        waiting += lines.number(PRECEDING) > 0 ? 1 : 0;
      }
    }
    if (!leftOut.isEmpty()) {
      int total = leftOut.values().stream().mapToInt(Integer::intValue).sum();
      warnings.add(
          "left out "
              + Words.count(total, "unusable job")
              + ": "
              + leftOut.entrySet().stream()
                  .map(reason -> reason.getValue() + " " + reason.getKey())
                  .collect(Collectors.joining(", ")));
    }
    if (!parts.isEmpty()) {
      notes.accept(
          "the parts of " + Words.count(parts.size(), "preempted job") + " are not read as jobs");
    }
    if (waiting > 0) {
      warnings.add(
          "field 17 names a preceding job for "
              + Words.count(waiting, "job")
              + ", and the answer does not wait for it: the log is read as independent jobs");
    }
    return jobs.draft(machines).warning(warnings);
  }

  private static OptionalDouble header(String text, String key) {
    Matcher found =
        Pattern.compile(
                ";\\h{0,20}" + key + "\\h{0,20}:\\h{0,40}([1-9]\\d{0,14})",
                Pattern.CASE_INSENSITIVE)
            .matcher(text);
    return found.find()
        ? OptionalDouble.of(Double.parseDouble(found.group(1)))
        : OptionalDouble.empty();
  }
}
