package dev.taut.cli;

import dev.taut.api.InvalidInputException;
import dev.taut.catalog.Problems;
import dev.taut.document.Faults;
import dev.taut.document.Node;
import dev.taut.document.Numbers;
import dev.taut.document.file.OutputFile;
import dev.taut.document.json.JsonWriter;
import dev.taut.portfolio.Settings;
import dev.taut.problem.Posed;
import dev.taut.problem.Problem;
import dev.taut.tradeoff.Curve;
import dev.taut.tradeoff.CurveFiles;
import dev.taut.tradeoff.CurvePage;
import dev.taut.tradeoff.CurveText;
import dev.taut.tradeoff.Tradeoff;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Trace cost against deadline (crashing, project) or makespan against budget (preemptive), with a bound at each point. The time limit is for the whole curve.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  taut tradeoff plan.csv --report curve.html",
      "  taut tradeoff plan.csv --machines 3 --points 8 --time-limit 60 --output curve.csv"
    })
final class TradeoffCommand implements Callable<Integer> {
  /** The curve sets the deadline itself, so the file need not have one. */
  private static final Node.Obj FALLBACKS =
      Node.object().put("deadline", Faults.MAX_NUMBER).build();

  private final Session session;

  @CommandLine.Parameters(
      paramLabel = "FILE",
      description = "The instance, or - for standard input.")
  private String file = "";

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "Solve at most N values (default 11, or every value of a range of up to 25).")
  private @Nullable Integer points;

  @Option(names = "--json", description = "Print the curve as JSON instead of a table.")
  private boolean json;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "Also write the curve (.json or .csv).")
  private @Nullable Path outputPath;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also write a page with a chart.")
  private @Nullable Path reportPath;

  @Option(names = "--quiet", description = "Show no progress line.")
  private boolean quiet;

  @Mixin private final RaceOptions limits = new RaceOptions();
  @Mixin private final InstanceOptions instance = new InstanceOptions();

  TradeoffCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() throws IOException {
    session.expectToSolve();
    Settings settings = limits.settings();
    OptionalInt wanted = checkedPoints();
    Optional<OutputFile> output = checked("--output", outputPath, ".json", ".csv");
    Optional<OutputFile> report = checked("--report", reportPath, ".html", ".htm");
    Posed<?> posed = instance.read(file, session, FALLBACKS);
    requireAxis(posed);

    Tradeoff<?> tradeoff = new Tradeoff<>(posed, settings);
    session.onInterrupt(tradeoff::cancel);
    Curve curve = watch(tradeoff, wanted, settings);
    curve.warnings().forEach(session::warn);

    // Standard output comes first, so that a full disk loses no answer.
    Node document = CurveFiles.document(posed.problem().name(), curve);
    if (json) {
      JsonWriter.write(document, session.out());
    } else {
      print(curve);
    }
    session.out().flush();
    output.ifPresent(
        target ->
            target.write(
                target.endsWith(".csv")
                    ? out -> CurveFiles.writeCsv(curve, out)
                    : out -> JsonWriter.write(document, out)));
    report.ifPresent(target -> target.write(CurvePage.of(posed.instance(), curve)::write));
    return curve.hasSchedule() ? Exit.OK : curve.isInfeasible() ? Exit.INFEASIBLE : Exit.UNKNOWN;
  }

  private OptionalInt checkedPoints() {
    if (points == null) {
      return OptionalInt.empty();
    }
    if (points < 2 || points > Tradeoff.MOST_POINTS) {
      throw new InvalidInputException(
          "--points: " + points + " is out of range; use 2 to " + Tradeoff.MOST_POINTS);
    }
    return OptionalInt.of(points);
  }

  private Optional<OutputFile> checked(String flag, @Nullable Path path, String... extensions) {
    return Optional.ofNullable(path)
        .map(given -> OutputFile.checked(flag, given, extensions).apartFrom(file));
  }

  private void requireAxis(Posed<?> posed) {
    Problem<?> problem = posed.problem();
    if (problem.axis().isEmpty()) {
      String others =
          Problems.all().stream()
              .filter(other -> other.axis().isPresent())
              .map(Problem::name)
              .collect(Collectors.joining(" or "));
      throw new InvalidInputException(
          "%s: the problem %s has no limit to trade against its %s; use taut solve, or an instance of %s"
              .formatted(file, problem.name(), posed.objectiveName(), others));
    }
  }

  private Curve watch(Tradeoff<?> tradeoff, OptionalInt wanted, Settings settings) {
    if (quiet || !session.isTerminal()) {
      return tradeoff.run(wanted);
    }
    Supplier<String> line =
        () ->
            String.format(
                Locale.ROOT,
                "%6.1f s of at most %s",
                tradeoff.seconds(),
                Numbers.brief(settings.timeLimit()));
    Ticker ticker =
        new Ticker(
            "taut-progress",
            Duration.ofMillis(100),
            () -> session.err().append('\r').append(line.get()).flush());
    try (ticker) {
      return tradeoff.run(wanted);
    } finally {
      session.err().append('\r').append(" ".repeat(line.get().length())).append('\r').flush();
    }
  }

  private void print(Curve curve) {
    CurveText.sentences(curve).forEach(session.out()::println);
    session.out().println();
    TextTable table = new TextTable().row(CurveText.headers(curve));
    CurveText.rows(curve).forEach(table::row);
    table.print(session.out());
  }
}
