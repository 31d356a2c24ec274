package dev.taut.cli;

import dev.taut.api.Instance;
import dev.taut.catalog.Problems;
import dev.taut.document.Numbers;
import dev.taut.document.Words;
import dev.taut.engine.milp.Formulation;
import dev.taut.problem.Generator;
import dev.taut.problem.Posed;
import dev.taut.problem.Problem;
import dev.taut.solver.Parameter;
import dev.taut.solver.Parameters;
import dev.taut.solver.Solver;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description =
        "List the problems with their solvers, models and generators, or what would run on a file.",
    footerHeading = "%nExamples:%n",
    footer = {"  taut solvers", "  taut solvers jobs.json"})
final class SolversCommand implements Callable<Integer> {
  private final Session session;

  @CommandLine.Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "An instance, or - for standard input.")
  private @Nullable String file;

  @Mixin private final InstanceOptions instance = new InstanceOptions();

  SolversCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    if (file != null) {
      describe(instance.read(file, session));
    } else {
      Problems.all().forEach(this::describe);
      session.out().println("\"portfolio\" names the default race.");
    }
    return Exit.OK;
  }

  private <I extends Instance> void describe(Posed<I> posed) {
    Problem<I> problem = posed.problem();
    session.out().println(problem.name() + ", " + Words.count(posed.instance().jobCount(), "job"));
    TextTable table =
        new TextTable().row("  portfolio", "the default", "races the solvers that are in it");
    for (Solver<I> solver : problem.solvers()) {
      Optional<String> obstacle = solver.obstacle(posed.instance());
      String part =
          obstacle.isPresent()
              ? "cannot run"
              : solver.share(posed.instance()) > 0 ? "in the portfolio" : "on request";
      table.row("  " + solver.name(), part, obstacle.orElse(solver.description()));
    }
    for (Formulation<I> model : problem.formulations()) {
      Optional<String> obstacle = model.obstacle(posed.instance());
      table.row(
          "  --model " + model.name(),
          obstacle.isPresent() ? "cannot be written" : "for export",
          obstacle.orElseGet(
              () ->
                  String.format(
                      Locale.ROOT,
                      "%s, about %,.0f coefficients",
                      model.description(),
                      model.coefficients(posed.instance(), Parameters.NONE))));
    }
    table.print(session.out());
  }

  private <I extends Instance> void describe(Problem<I> problem) {
    session.out().println(problem.name() + ": " + problem.description());
    TextTable table = new TextTable();
    for (Solver<I> solver : problem.solvers()) {
      table.row("  " + solver.name(), solver.description());
      parameters(solver.parameters(), table);
    }
    problem
        .formulations()
        .forEach(model -> table.row("  --model " + model.name(), model.description()));
    Generator<I> generator = problem.generator();
    table.row("  generate", "--family " + String.join("|", generator.families()));
    new TreeMap<>(generator.choices())
        .forEach((name, values) -> table.row("", "  " + name + ": " + String.join("|", values)));
    parameters(generator.parameters(), table);
    table.print(session.out());
    session.out().println();
  }

  private static void parameters(List<Parameter> parameters, TextTable table) {
    for (Parameter parameter : parameters) {
      String standard =
          Double.isNaN(parameter.standard())
              ? ""
              : " (default " + Numbers.exact(parameter.standard()) + ")";
      table.row("", "  " + parameter.name() + ": " + parameter.description() + standard);
    }
  }
}
