package dev.taut.io;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.taut.api.Cut;
import dev.taut.api.Result;
import dev.taut.api.Run;
import dev.taut.api.Schedule;
import dev.taut.check.Solution;
import dev.taut.document.Node;
import dev.taut.document.Numbers;
import dev.taut.io.grid.CsvText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes a result's schedule as a table with a row per run. Machines are separated by spaces, since
 * a spreadsheet takes 1-2 for a date and 1,2 for a number.
 */
public final class ScheduleCsv {
  private ScheduleCsv() {}

  /** Writes the header alone if there is no schedule. */
  public static void write(Result result, Map<String, String> names, Writer out)
      throws IOException {
    write(Solution.in(result).orElse(Solution.of(Schedule.of(List.of()))), names, out);
  }

  static void write(Solution solution, Map<String, String> names, Writer out) throws IOException {
    Schedule schedule = solution.schedule();
    List<Run> runs = withJobsCutAway(schedule);
    Map<String, List<Node>> columns = solution.shownColumns();
    boolean hasCuts = !schedule.cuts().isEmpty();
    Map<String, Double> unlisted =
        schedule.cuts().stream()
            .collect(Collectors.toMap(Cut::job, Cut::amount, Double::sum, HashMap::new));
    CsvText.markEncoding(Stream.concat(runs.stream().map(Run::job), names.values().stream()), out);
    try {
      CsvWriter csv = CsvText.writer(out);
      List<String> headers = new ArrayList<>(List.of("job", "machines", "start", "end"));
      headers.addAll(columns.keySet());
      if (hasCuts) {
        headers.add("cut");
      }
      if (!names.isEmpty()) {
        headers.add("name");
      }
      csv.writeRecord(headers);
      for (int at = 0; at < runs.size(); at++) {
        Run run = runs.get(at);
        List<String> row = new ArrayList<>();
        row.add(CsvText.guard(run.job()));
        row.add(run.machines().stream().map(String::valueOf).collect(Collectors.joining(" ")));
        row.add(Numbers.exact(run.start()));
        row.add(Numbers.exact(run.end()));
        for (List<Node> values : columns.values()) {
          row.add(at < values.size() ? cell(values.get(at)) : "");
        }
        if (hasCuts) {
          row.add(Numbers.exact(Objects.requireNonNullElse(unlisted.remove(run.job()), 0.0)));
        }
        if (!names.isEmpty()) {
          row.add(CsvText.guard(names.getOrDefault(run.job(), "")));
        }
        csv.writeRecord(row);
      }
      csv.flush();
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
  }

  private static String cell(Node value) {
    if (value instanceof Node.Text text) {
      return CsvText.guard(text.text());
    }
    return value instanceof Node.Num number ? number.text() : "";
  }

  /** A job that is cut to nothing may have no run, and still needs a row for its cut. */
  private static List<Run> withJobsCutAway(Schedule schedule) {
    List<Run> runs = new ArrayList<>(schedule.runs());
    Set<String> listed = runs.stream().map(Run::job).collect(Collectors.toCollection(HashSet::new));
    for (Cut cut : schedule.cuts()) {
      if (listed.add(cut.job())) {
        runs.add(Run.of(cut.job(), new int[0], cut.time(), cut.time()));
      }
    }
    return runs;
  }
}
