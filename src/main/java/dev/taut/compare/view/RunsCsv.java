package dev.taut.compare.view;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.taut.compare.folder.Figures;
import dev.taut.compare.folder.FinishedRun;
import dev.taut.compare.folder.Proof;
import dev.taut.compare.statistics.InstanceRuns;
import dev.taut.compare.statistics.Scoreboard;
import dev.taut.document.Numbers;
import dev.taut.document.Words;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** A row for each run, with its numbers in full. */
public final class RunsCsv {
  /** A spreadsheet would take a cell that starts so for a formula. */
  private static final Pattern FORMULA = Pattern.compile("^(?=[=+\\-@\\s])");

  private RunsCsv() {}

  public static void write(Scoreboard comparison, Writer out) throws IOException {
    CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    csv.writeRecord(
        "instance",
        "solver",
        "seed",
        "status",
        "objective",
        "bound",
        "gap",
        "seconds",
        "ending",
        "distance",
        "timeToBest",
        "primalIntegral",
        "problem",
        "jobs",
        "settings",
        "result",
        "trouble",
        "proof");
    for (InstanceRuns instance : comparison.instances()) {
      for (FinishedRun run : instance.runs()) {
        csv.writeRecord(row(instance, run));
      }
    }
    csv.flush();
  }

  private static List<String> row(InstanceRuns instance, FinishedRun run) {
    Figures figures = run.figures();
    return List.of(
        // "./" keeps it text, and still names the same file.
        FORMULA.matcher(instance.name()).replaceFirst("./"),
        run.key().contender().solver(),
        Long.toString(run.key().seed()),
        Words.of(figures.status()),
        number(figures.objective()),
        number(figures.bound()),
        number(figures.gap()),
        Numbers.exact(figures.seconds()),
        figures.ending().label(),
        figures.objective().isPresent() ? Numbers.exact(instance.distance(run)) : "",
        number(figures.timeToBest()),
        instance.isInfeasible() ? "" : Numbers.exact(instance.primalIntegral(run)),
        instance.subject().problem(),
        Integer.toString(instance.subject().jobs()),
        run.key().contender().describe(),
        run.resultBytes() > 0 ? run.key().resultFile() : "",
        Words.printable(figures.trouble()),
        figures.proof().map(Proof::label).orElse(""));
  }

  private static String number(OptionalDouble value) {
    return value.isPresent() ? Numbers.exact(value.getAsDouble()) : "";
  }
}
