package dev.taut.cli;

import dev.taut.api.InvalidInputException;
import dev.taut.api.Result;
import dev.taut.api.Verification;
import dev.taut.check.Rejection;
import dev.taut.document.Node;
import dev.taut.document.file.OutputFile;
import dev.taut.io.result.BareSchedule;
import dev.taut.io.result.ResultDocument;
import dev.taut.problem.Posed;
import dev.taut.report.SolveReport;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Draw a saved result as a page with a Gantt chart.",
    footerHeading = "%nExample:%n",
    footer = "  taut report jobs.json result.json --output report.html")
final class ReportCommand implements Callable<Integer> {
  private final Session session;

  @CommandLine.Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "The instance, or - for standard input.")
  private String file = "";

  @CommandLine.Parameters(
      index = "1",
      paramLabel = "RESULT.json",
      description = "The result, which is verified first.")
  private Path saved = Path.of("");

  @Option(
      names = "--output",
      paramLabel = "FILE.html",
      required = true,
      description = "Write the page here.")
  private Path output = Path.of("");

  @Mixin private final InstanceOptions instance = new InstanceOptions();

  ReportCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    OutputFile page =
        OutputFile.checked("--output", output, ".html", ".htm")
            .apartFrom(file)
            .apartFrom(saved.toString());
    Posed<?> posed = instance.read(file, session);
    Node document = BareSchedule.document(saved);
    if (BareSchedule.isBare(document)) {
      throw new InvalidInputException(
          saved
              + ": it is a schedule with no bound; draw it with taut solve, --start, --solver bound and --report");
    }
    Result result = ResultDocument.read(document);
    Verification verification = posed.verify(result);
    Rejection.unless(verification.accepted(), () -> String.join(" ", verification.findings()));
    page.write(out -> SolveReport.write(posed, result, out));
    return Exit.OK;
  }
}
