package dev.taut.cli;

import dev.taut.api.InvalidInputException;
import dev.taut.api.Result;
import dev.taut.api.Status;
import dev.taut.check.Rejection;
import dev.taut.check.Solution;
import dev.taut.document.Node;
import dev.taut.io.result.BareSchedule;
import dev.taut.io.result.ResultDocument;
import dev.taut.portfolio.Race;
import dev.taut.portfolio.Settings;
import dev.taut.problem.Posed;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Find a schedule, a lower bound and the gap between them.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  taut solve jobs.json",
      "  taut solve plan.xlsx --deadline 120 --machines 4 --report plan.html",
      "  taut solve jobs.json --time-limit 60 --gap 0.01 --output result.json",
      "  taut solve jobs.json --solver tabu --threads 1 --iterations 5000 --json"
    })
final class SolveCommand implements Callable<Integer> {
  private final Session session;

  @CommandLine.Parameters(
      paramLabel = "FILE",
      description = "The instance, or - for standard input.")
  private String file = "";

  @Mixin private final ResultOutput output = new ResultOutput();
  @Mixin private final RaceOptions limits = new RaceOptions();
  @Mixin private final SolverOptions extras = new SolverOptions();

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      split = ",",
      description = "Run only these solvers, and the certified bound. See taut solvers.")
  private List<String> solvers = new ArrayList<>();

  @Option(
      names = "--start",
      paramLabel = "RESULT.json",
      description = "Begin from this result, or from a bare schedule in JSON or CSV.")
  private @Nullable Path start;

  @Option(names = "--quiet", description = "Show no progress line.")
  private boolean quiet;

  @Mixin private final InstanceOptions instance = new InstanceOptions();

  SolveCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() throws IOException {

    Settings settings =
        extras.addTo(limits.settings()).withSolvers(solvers.stream().map(String::strip).toList());
    output.check(file);
    Posed<?> posed = instance.read(file, session);
    output.check(posed);
    Race<?> race =
        new Race<>(
            posed, start == null ? settings : settings.withStart(startingSchedule(start, posed)));
    session.onInterrupt(race::cancel);
    Result result = watch(posed, race);
    if (result.status() == Status.INFEASIBLE && posed.aside().doubt().isPresent()) {
      throw new InvalidInputException(posed.aside().doubt().get());
    }
    if (!session.isTerminal() || output.printsJson()) {
      result.warnings().forEach(session::warn);
    }
    return output.deliver(posed, result, session);
  }

  private static Solution startingSchedule(Path start, Posed<?> posed) {
    try {
      Node document = BareSchedule.document(start);
      return posed.accepted(
          BareSchedule.isBare(document)
              ? BareSchedule.of(document)
              : Solution.in(ResultDocument.read(document))
                  .orElseThrow(() -> new Rejection("it has no schedule")));
    } catch (Rejection unfit) {
      throw new InvalidInputException(
          "--start "
              + start
              + ": "
              + unfit.getMessage()
              + "; start from a result with a schedule for this instance");
    }
  }

  private Result watch(Posed<?> posed, Race<?> race) {
    ProgressLine progress = new ProgressLine(session.err());
    List<Ticker> tickers = new ArrayList<>();
    if (session.isTerminal() && !quiet) {
      tickers.add(
          new Ticker(
              "taut-progress", Duration.ofMillis(100), () -> progress.show(race.snapshot())));
    }
    if (output.keepsProgress()) {
      tickers.add(
          new Ticker(
              "taut-checkpoint",
              Duration.ofMillis(250),
              new Checkpoint(race, result -> output.save(posed, result))));
    }
    try {
      return race.run();
    } finally {
      tickers.forEach(Ticker::close);
      progress.clear();
    }
  }
}
