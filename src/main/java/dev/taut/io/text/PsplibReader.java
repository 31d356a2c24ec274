package dev.taut.io.text;

import dev.taut.document.Draft;
import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import dev.taut.document.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads PSPLIB's single-mode and multi-mode files. The objective is the makespan. */
public final class PsplibReader {
  private static final Pattern LINKS =
      Pattern.compile("(?im)^\\h{0,40}PRECEDENCE RELATIONS\\h{0,40}:?\\h{0,200}$");
  private static final Pattern KIND = Pattern.compile("(?i)([RND]) ?\\d++");

  /** A way to run a job, with what it needs of every resource in the file's order. */
  record Mode(double duration, double[] needs) {}

  private final Lines lines;

  private PsplibReader(Lines lines) {
    this.lines = lines;
  }

  public static boolean recognises(String text) {
    return LINKS.matcher(text).region(0, Math.min(text.length(), 5000)).find();
  }

  public static Draft read(String file, String text, Consumer<String> notes) {
    // The headings hold "#", which elsewhere starts a comment.
    return new PsplibReader(new Lines(file, text.replace('#', ' '))).project(notes);
  }

  private Draft project(Consumer<String> notes) {
    skipTo("jobs", "the number of jobs");
    int jobs = lines.count(lines.size() - 1, "the number of jobs");
    NumberedProject project = new NumberedProject(jobs);
    double release = release();
    skipTo("jobnr", "the successors' heading");
    int[] modeCounts = new int[jobs];
    for (int job = 1; job <= jobs; job++) {
      lines.expect(3, Integer.MAX_VALUE, "the modes and successors of job " + job);
      requireJob(job);
      modeCounts[job - 1] = lines.count(1, "the number of modes");
      int count = lines.count(2, "the number of successors");
      lines.requireWords(
          3 + count, 3 + count, "the job, its modes, and " + Words.count(count, "successor"));
      for (int at = 3; at < lines.size(); at++) {
        project.link(job, lines.count(at, "a successor"), lines);
      }
    }
    skipTo("jobnr", "REQUESTS/DURATIONS");
    String kinds = kinds();
    lines.expect(1, 1, "a line of dashes");
    List<ObjBuilder> rows = new ArrayList<>();
    List<List<Mode>> modes = new ArrayList<>();
    for (int job = 1; job <= jobs; job++) {
      List<Mode> own = new ArrayList<>();
      lines.expect(
          kinds.length() + 3, kinds.length() + 3, "the mode, duration and needs of job " + job);
      requireJob(job);
      rows.add(project.add(lines.line()).put("release", release));
      own.add(mode(kinds.length()));
      while (own.size() < modeCounts[job - 1]) {
        lines.expect(kinds.length() + 2, kinds.length() + 3, "the next mode of job " + job);
        if (lines.size() == kinds.length() + 3) {
          requireJob(job);
        }
        own.add(mode(kinds.length()));
      }
      modes.add(own);
    }
    skipTo("resource", "RESOURCEAVAILABILITIES");
    lines.expect(1, Integer.MAX_VALUE, "the resources' names");
    lines.expect(kinds.length(), kinds.length(), "a capacity for each resource");
    double[] capacities = last(kinds.length());
    Stocks stocks = new Stocks(kinds, capacities, modes, lines);
    for (int job = 0; job < jobs; job++) {
      List<Mode> own = modes.get(job);
      List<Node> written = new ArrayList<>();
      for (int at = 0; at < own.size(); at++) {
        ObjBuilder mode = own.size() == 1 ? rows.get(job) : Node.object();
        mode.put("duration", own.get(at).duration())
            .put("cost", stocks.cost(own.get(at), at))
            .put("uses", NumberedProject.amounts(renewable(kinds, own.get(at).needs()), false));
        written.add(mode.build());
      }
      if (own.size() > 1) {
        rows.get(job).put("modes", new Node.Arr(written));
      }
    }
    return stocks.limit(project.draft(renewable(kinds, capacities)), notes);
  }

  /** Reads the release date from the project's own line, which not every file has. */
  private double release() {
    double release = 0;
    boolean seen = false;
    while (!startsWith("precedence")) {
      lines.expect(1, Integer.MAX_VALUE, "PRECEDENCE RELATIONS");
      if (lines.size() == 6 && lines.isAllNumbers()) {
        if (seen) {
          throw lines.fault("this is a second project", "keep one project in each file");
        }
        seen = true;
        release = lines.number(2);
      }
    }
    return release;
  }

  /** Returns a letter for each resource: renewable, nonrenewable or doubly constrained. */
  private String kinds() {
    String kinds =
        KIND.matcher(
                IntStream.range(0, lines.size())
                    .mapToObj(lines::word)
                    .collect(Collectors.joining(" ")))
            .results()
            .map(found -> found.group(1).toUpperCase(Locale.ROOT))
            .collect(Collectors.joining());
    if (kinds.contains("D")) {
      throw lines.fault(
          "a doubly constrained resource cannot be read", "list it as one R and one N resource");
    }
    return kinds;
  }

  private static double[] renewable(String kinds, double[] amounts) {
    return IntStream.range(0, amounts.length)
        .filter(at -> kinds.charAt(at) == 'R')
        .mapToDouble(at -> amounts[at])
        .toArray();
  }

  private Mode mode(int resources) {
    return new Mode(lines.number(lines.size() - resources - 1), last(resources));
  }

  private double[] last(int count) {
    return IntStream.range(lines.size() - count, lines.size()).mapToDouble(lines::number).toArray();
  }

  private void requireJob(int job) {
    if (lines.number(0) != job) {
      throw lines.fault(
          "job " + lines.word(0) + " stands where job " + job + " is due",
          "number the jobs from 1, in order");
    }
  }

  private boolean startsWith(String start) {
    return lines.word(0).regionMatches(true, 0, start, 0, start.length());
  }

  private void skipTo(String start, String what) {
    do {
      lines.expect(1, Integer.MAX_VALUE, what);
      if (lines.isAllNumbers()) {
        throw lines.fault(
            "a line of values stands before " + what, "correct the number of jobs or modes");
      }
    } while (!startsWith(start));
  }
}
