package dev.taut.io;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.taut.api.Cut;
import dev.taut.api.Result;
import dev.taut.api.Run;
import dev.taut.api.Schedule;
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
  public static void write(Result result, Writer out) throws IOException {
    write(result.schedule().orElse(Schedule.of(List.of())), out);
  }

  static void write(Schedule schedule, Writer out) throws IOException {
    List<Run> runs = withJobsCutAway(schedule);
    boolean hasResource = runs.stream().anyMatch(run -> run.resource().isPresent());
    boolean hasCuts = !schedule.cuts().isEmpty();
    Map<String, Double> unlisted =
        schedule.cuts().stream()
            .collect(Collectors.toMap(Cut::job, Cut::amount, Double::sum, HashMap::new));
    CsvText.markEncoding(runs.stream().map(Run::job), out);
    try {
      CsvWriter csv = CsvText.writer(out);
      csv.writeRecord(
          Stream.of(
                  "job",
                  "machines",
                  "start",
                  "end",
                  hasResource ? "resource" : "",
                  hasCuts ? "cut" : "")
              .filter(header -> !header.isEmpty())
              .toList());
      for (Run run : runs) {
        List<String> row = new ArrayList<>();
        row.add(CsvText.guard(run.job()));
        row.add(run.machines().stream().map(String::valueOf).collect(Collectors.joining(" ")));
        row.add(Numbers.exact(run.start()));
        row.add(Numbers.exact(run.end()));
        if (hasResource) {
          row.add(Numbers.exact(run.resource().orElse(0)));
        }
        if (hasCuts) {
          row.add(Numbers.exact(Objects.requireNonNullElse(unlisted.remove(run.job()), 0.0)));
        }
        csv.writeRecord(row);
      }
      csv.flush();
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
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
