package dev.taut.cli;

import dev.taut.document.Words;
import dev.taut.document.file.OutputFile;
import dev.taut.document.json.JsonWriter;
import dev.taut.io.InstanceCsv;
import dev.taut.problem.Posed;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Write an instance in any format as JSON or as a CSV table.",
    footerHeading = "%nExample:%n",
    footer = "  taut convert plan.xlsx --deadline 120 --output plan.json")
final class ConvertCommand implements Callable<Integer> {
  private final Session session;

  @CommandLine.Parameters(
      paramLabel = "FILE",
      description = "The instance, or - for standard input.")
  private String file = "";

  @Option(
      names = "--output",
      paramLabel = "FILE.json|.csv",
      required = true,
      description = "The file to write.")
  private Path output = Path.of("");

  @Mixin private final InstanceOptions instance = new InstanceOptions();

  ConvertCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    OutputFile target = OutputFile.checked("--output", output, ".json", ".csv").apartFrom(file);
    Posed<?> posed = instance.read(file, session);
    String wrote =
        "Wrote "
            + output
            + ": "
            + posed.problem().name()
            + ", "
            + Words.count(posed.instance().jobCount(), "job")
            + ".";
    if (!target.endsWith(".csv")) {
      target.write(out -> JsonWriter.write(posed.document(), out));
      session.err().println(wrote);
      return Exit.OK;
    }
    InstanceCsv table = new InstanceCsv(posed);
    target.write(out -> out.write(table.text()));
    session
        .err()
        .println(
            wrote
                + " A table holds only the jobs, so read it with: "
                + String.join(" ", table.options()));
    if (!table.lost().isEmpty()) {
      session.warn(
          "a table cannot hold "
              + String.join(" or ", table.lost())
              + ", nor can an option; only JSON keeps that");
    }
    return Exit.OK;
  }
}
