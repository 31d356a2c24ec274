package dev.taut.cli;

import dev.taut.api.InvalidInputException;
import dev.taut.api.Result;
import dev.taut.check.Rejection;
import dev.taut.check.Tolerance;
import dev.taut.document.Numbers;
import dev.taut.document.file.Source;
import dev.taut.engine.milp.Decoding;
import dev.taut.engine.milp.solution.OutsideSolution;
import dev.taut.portfolio.Race;
import dev.taut.portfolio.Settings;
import dev.taut.problem.Posed;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Turn another solver's solution of an exported model into a checked result.",
    footerHeading = "%nExample:%n",
    footer = {
      "  taut export jobs.json --output jobs.lp",
      "  cbc jobs.lp solve solution jobs.sol",
      "  taut import jobs.json --solution jobs.sol --output result.json"
    })
final class ImportCommand implements Callable<Integer> {
  private final Session session;

  @CommandLine.Parameters(
      paramLabel = "FILE",
      description = "The instance, or - for standard input.")
  private String file = "";

  @Option(
      names = "--solution",
      paramLabel = "FILE",
      required = true,
      description = "What cbc, glpsol, HiGHS, SCIP, Gurobi or CPLEX wrote.")
  private Path solution = Path.of("");

  @Mixin private final ModelOptions model = new ModelOptions();
  @Mixin private final ResultOutput output = new ResultOutput();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Work on the bound for at most this long (default 10).")
  private double timeLimit = Settings.defaults().timeLimit();

  @Mixin private final InstanceOptions instance = new InstanceOptions();

  ImportCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() throws IOException {
    Settings settings = Settings.defaults().withTimeLimit(timeLimit);
    output.check(solution.toString());
    output.check(file);
    Posed<?> posed = instance.read(file, session);
    output.check(posed);
    OutsideSolution outside = read(posed);
    List<String> boundAlone = List.of(posed.problem().bound().name());
    Race<?> race =
        new Race<>(posed, settings.withSolvers(boundAlone).withStart(outside.schedule()));
    session.onInterrupt(race::cancel);
    Result result = outside.credited(race.run());
    result.warnings().forEach(session::warn);
    return output.deliver(posed, result, session);
  }

  private OutsideSolution read(Posed<?> posed) {
    Source source = Source.of(solution);
    String text = text(source);
    Decoding encoding = model.export(posed).encoding();
    try {
      OutsideSolution outside = OutsideSolution.read(text, encoding);
      outside =
          new OutsideSolution(
              outside.solver(), posed.complete(outside.schedule()), outside.modelObjective());
      double objective = posed.check(outside.schedule());
      if (!Numbers.brief(objective).equals(Numbers.brief(outside.modelObjective()))
          && !Tolerance.same(objective, outside.modelObjective())) {
        session
            .err()
            .println(
                "The solution's objective is "
                    + Numbers.brief(outside.modelObjective())
                    + " in the model; the schedule that it stands for has "
                    + Numbers.brief(objective)
                    + ".");
      }
      return outside;
    } catch (Rejection wrong) {
      throw new Rejection(source.name() + ": " + wrong.getMessage());
    }
  }

  /** An empty or binary file is a broken solution, not bad usage. */
  private String text(Source source) {
    try {
      return source.text(session::warn);
    } catch (InvalidInputException unreadable) {
      throw new Rejection(String.valueOf(unreadable.getMessage()));
    }
  }
}
