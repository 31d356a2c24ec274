package dev.taut.cli;

import dev.taut.document.Words;
import dev.taut.document.file.OutputFile;
import dev.taut.engine.milp.Export;
import dev.taut.engine.milp.LinearModel;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Write the instance as an LP or MPS file for another solver.",
    footerHeading = "%nExample:%n",
    footer = "  taut export jobs.json --model m2 --output jobs.lp")
final class ExportCommand implements Callable<Integer> {
  private final Session session;

  @CommandLine.Parameters(
      paramLabel = "FILE",
      description = "The instance, or - for standard input.")
  private String file = "";

  @Option(
      names = "--output",
      paramLabel = "FILE.lp|.mps",
      required = true,
      description = "The file to write.")
  private Path output = Path.of("");

  @Mixin private final ModelOptions model = new ModelOptions();
  @Mixin private final InstanceOptions instance = new InstanceOptions();

  ExportCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    OutputFile target = OutputFile.checked("--output", output, ".lp", ".mps").apartFrom(file);
    Export export = model.export(instance.read(file, session));
    export.writeTo(target);
    LinearModel written = export.encoding().model();
    session
        .err()
        .println(
            "Wrote "
                + output
                + ": "
                + Words.count(written.variables().size(), "variable")
                + " and "
                + Words.count(written.rows().size(), "row")
                + ".");
    export.encoding().caveat().ifPresent(session.err()::println);
    return Exit.OK;
  }
}
