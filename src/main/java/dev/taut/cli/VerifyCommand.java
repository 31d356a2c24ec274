package dev.taut.cli;

import dev.taut.api.Verification;
import dev.taut.check.Rejection;
import dev.taut.check.Solution;
import dev.taut.document.Node;
import dev.taut.document.Numbers;
import dev.taut.io.result.BareSchedule;
import dev.taut.io.result.ResultDocument;
import dev.taut.problem.Posed;
import java.nio.file.Path;
import java.util.List;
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
      description = "The result to recheck, or a bare schedule in JSON or CSV.")
  private Path result = Path.of("");

  @CommandLine.Option(
      names = "--require-proof",
      description = "Accept only an optimal or infeasible result that is rechecked whole.")
  private boolean requireProof;

  @Mixin private final InstanceOptions instance = new InstanceOptions();

  VerifyCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    Posed<?> posed = instance.read(file, session);
    Node document = BareSchedule.document(result);
    if (BareSchedule.isBare(document)) {
      return verifyBare(posed, BareSchedule.of(document));
    }
    Verification verification = posed.verify(ResultDocument.read(document));
    return say(verification.accepted(), verification.recheckedWhole(), verification.findings());
  }

  private int verifyBare(Posed<?> posed, Solution bare) {
    try {
      double objective = posed.check(posed.complete(bare));
      return say(
          true,
          false,
          List.of(
              "The schedule keeps every rule, and its "
                  + posed.objectiveName()
                  + " is "
                  + Numbers.exact(objective)
                  + ".",
              "It claims no bound. For its gap, give it to taut solve with --start and --solver bound."));
    } catch (Rejection wrong) {
      return say(false, false, List.of("The schedule is wrong: " + wrong.getMessage() + "."));
    }
  }

  private int say(boolean sound, boolean whole, List<String> findings) {
    boolean accepted = sound && (whole || !requireProof);
    session.out().println(accepted ? "Accepted." : "Rejected.");
    findings.forEach(session.out()::println);
    if (sound && !accepted) {
      session
          .out()
          .println(
              "Nothing in it is wrong, but it holds no whole proof; solve with --certify for one.");
    }
    return accepted ? Exit.OK : Exit.FAULT;
  }
}
