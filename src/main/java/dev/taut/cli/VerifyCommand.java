package dev.taut.cli;

import dev.taut.api.Verification;
import dev.taut.io.result.ResultDocument;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Recheck a result's schedule and certificate with no solver.",
    footerHeading = "%nExample:%n",
    footer = "  taut verify plan.csv result.json --deadline 120")
final class VerifyCommand implements Callable<Integer> {
  private final Session session;

  @CommandLine.Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "The instance, or - for standard input.")
  private String file = "";

  @CommandLine.Parameters(
      index = "1",
      paramLabel = "RESULT.json",
      description = "The result to recheck.")
  private Path result = Path.of("");

  @Mixin private final InstanceOptions instance = new InstanceOptions();

  VerifyCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    Verification verification = instance.read(file, session).verify(ResultDocument.read(result));
    session.out().println(verification.accepted() ? "Accepted." : "Rejected.");
    verification.findings().forEach(session.out()::println);
    return verification.accepted() ? Exit.OK : Exit.FAULT;
  }
}
