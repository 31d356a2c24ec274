package dev.taut.cli;

import dev.taut.api.Result;
import dev.taut.check.Solution;
import dev.taut.document.file.OutputFile;
import dev.taut.document.json.JsonWriter;
import dev.taut.io.ScheduleCsv;
import dev.taut.io.plan.PlanWriter;
import dev.taut.io.result.ResultDocument;
import dev.taut.problem.Posed;
import dev.taut.report.SolveReport;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a result goes: standard output, a file and a report. */
final class ResultOutput {
  @Option(names = "--json", description = "Print the result as JSON instead of a summary.")
  private boolean json;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "Also write the result (.json) or the schedule (.csv, or .xml for MS Project).")
  private @Nullable Path outputPath;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also write a page with a Gantt chart.")
  private @Nullable Path reportPath;

  private Optional<OutputFile> output = Optional.empty();
  private Optional<OutputFile> report = Optional.empty();

  /** Refuses a path that cannot be written, or is the input, before any work is done. */
  void check(String input) {
    output =
        Optional.ofNullable(outputPath)
            .map(
                path ->
                    OutputFile.checked("--output", path, ".json", ".csv", ".xml").apartFrom(input));
    report =
        Optional.ofNullable(reportPath)
            .map(path -> OutputFile.checked("--report", path, ".html", ".htm").apartFrom(input));
  }

  /** Refuses a file that cannot hold this instance's answer. */
  void check(Posed<?> posed) {
    output
        .filter(file -> file.endsWith(".xml"))
        .ifPresent(file -> PlanWriter.check(posed, file.path()));
  }

  boolean printsJson() {
    return json;
  }

  /** Returns whether there is a file in which the best so far can be kept. */
  boolean keepsProgress() {
    return output.isPresent() && !output.get().isDevice() && !output.get().endsWith(".xml");
  }

  /** Writes the file of {@code --output}, if there is one. */
  void save(Posed<?> posed, Result result) {
    output
        .filter(file -> !file.endsWith(".xml") || result.schedule().isPresent())
        .ifPresent(
            file ->
                file.write(
                    whole -> {
                      Writer out = new InterruptibleWriter(whole);
                      if (file.endsWith(".csv")) {
                        ScheduleCsv.write(result, posed.names(), out);
                      } else if (file.endsWith(".xml")) {
                        PlanWriter.write(posed, Solution.in(result).orElseThrow(), out);
                      } else {
                        JsonWriter.write(ResultDocument.write(result), out);
                      }
                    }));
  }

  /** Delivers the result everywhere, and returns the exit code. A full disk loses no answer. */
  int deliver(Posed<?> posed, Result result, Session session) throws IOException {
    boolean saved = attempt(session, () -> save(posed, result));
    if (json) {
      JsonWriter.write(ResultDocument.write(result), session.out());
    } else {
      new Summary(posed, result, session.out()).print(saved && output.isPresent());
    }
    session.out().flush();
    saved &=
        attempt(
            session,
            () ->
                report.ifPresent(file -> file.write(out -> SolveReport.write(posed, result, out))));
    return saved ? Exit.of(result.status()) : Exit.FAULT;
  }

  private static boolean attempt(Session session, Runnable writing) {
    try {
      writing.run();
      return true;
    } catch (UncheckedIOException failure) {
      session.err().println("taut: " + failure.getMessage() + "; the answer is on standard output");
      return false;
    }
  }
}
