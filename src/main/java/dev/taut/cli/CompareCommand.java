package dev.taut.cli;

import dev.taut.api.InvalidInputException;
import dev.taut.compare.Campaign;
import dev.taut.compare.InstanceFiles;
import dev.taut.compare.Reports;
import dev.taut.compare.RunList;
import dev.taut.compare.Shard;
import dev.taut.compare.SlurmScripts;
import dev.taut.compare.folder.ComparisonFolder;
import dev.taut.compare.statistics.Scoreboard;
import dev.taut.compare.view.SummaryText;
import dev.taut.document.Words;
import dev.taut.portfolio.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

@Command(
    description = "Run solvers on instances with several seeds, and report how they compare.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  taut compare jobs/ --solver tabu --solver cp-sat --seeds 3 --output study",
      "  taut compare jobs/ --solver tabu --solver cp-sat --sbatch 20 --output study",
      "  taut compare --report-only --output study",
      "",
      "The same command again does only the runs that have not finished.",
      "The time limit is for each run, and --seed is the first seed."
    })
final class CompareCommand implements Callable<Integer> {
  private final Session session;

  @CommandLine.Spec private @Nullable CommandSpec spec;

  @CommandLine.Parameters(
      paramLabel = "FILE|FOLDER",
      description = "The instances. A folder is searched to any depth.")
  private List<Path> named = new ArrayList<>();

  @Option(
      names = "--solver",
      paramLabel = "NAMES",
      description =
          "A solver to compare; repeat it for each. Names joined by commas race together as one. See taut solvers.")
  private List<String> solvers = new ArrayList<>();

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "Run each solver with N seeds (default 1).")
  private int seeds = 1;

  @Option(
      names = "--output",
      paramLabel = "FOLDER",
      required = true,
      description = "Keep the runs, runs.csv and report.html here.")
  private Path output = Path.of("");

  @Mixin private final RaceOptions limits = new RaceOptions();
  @Mixin private final SolverOptions extras = new SolverOptions();

  @Option(
      names = "--shard",
      paramLabel = "K/N",
      description = "Do only the Kth of N shares; other shares may run at the same time.")
  private @Nullable String shard;

  @Option(
      names = "--sbatch",
      paramLabel = "N",
      description =
          "Run nothing, but write a Slurm job array of N shards. Here --threads is 1 by default.")
  private @Nullable Integer sbatch;

  @Option(names = "--report-only", description = "Run nothing, but report on the finished runs.")
  private boolean reportOnly;

  @Option(names = "--retry-failed", description = "Repeat the runs that failed.")
  private boolean retryFailed;

  @Option(names = "--quiet", description = "Show no progress.")
  private boolean quiet;

  @Mixin private final InstanceOptions instance = new InstanceOptions();

  CompareCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    checkUsage();
    Settings settings = settings();
    List<Path> files = InstanceFiles.find(named);
    RunList plan =
        new RunList(contenders(settings), seeds, shard == null ? Shard.WHOLE : Shard.parse(shard))
            .over(files, output, reading());
    plan.leftOut().forEach(why -> session.warn("left out: " + why));
    ComparisonFolder folder = ComparisonFolder.open(output, this::warn);
    return sbatch == null
        ? compare(plan, folder)
        : writeScripts(plan, folder, files, settings, sbatch);
  }

  private void checkUsage() {
    require(seeds >= 1, "--seeds: " + seeds + " is out of range; use 1 or more");
    require(
        sbatch == null || sbatch >= 1, "--sbatch: " + sbatch + " is out of range; use 1 or more");
    require(
        sbatch == null || (shard == null && !reportOnly),
        "--sbatch writes the whole campaign; leave out --shard and --report-only");
    require(
        sbatch == null || !named.contains(InstanceFiles.STANDARD_INPUT),
        "--sbatch: the nodes cannot read standard input; save the instance to a file");
    if (reportOnly) {
      require(
          ComparisonFolder.isAt(output),
          "--output " + output + ": it holds no comparison; name the folder that compare wrote");
    } else {
      require(
          !named.isEmpty(),
          "name the instances, as in: taut compare jobs/ --solver tabu --output study");
      require(
          !solvers.isEmpty(),
          "name the solvers, as in --solver tabu --solver portfolio; taut solvers lists them");
    }
  }

  /** The cores of the machine that submits say nothing of what a job should ask for. */
  private Settings settings() {
    Settings settings = extras.addTo(limits.settings());
    boolean chosen =
        given().anyMatch(option -> option.longestName().equals("--threads"))
            || settings.threads() != Settings.defaults().threads();
    return sbatch == null || chosen ? settings : settings.withThreads(1);
  }

  private List<Settings> contenders(Settings settings) {
    return solvers.stream()
        .map(names -> Stream.of(names.split(",", -1)).map(String::strip).distinct().toList())
        .distinct()
        .map(settings::withSolvers)
        .toList();
  }

  private RunList.Reading reading() {
    Set<String> flags = InstanceOptions.flags();
    return new RunList.Reading(
        arguments(flags::contains).sorted().collect(Collectors.joining(" ")),
        file -> instance.read(briefly(file), session));
  }

  private int compare(RunList plan, ComparisonFolder folder) {
    Campaign campaign = new Campaign(plan, folder, this::warn);
    session.onInterrupt(campaign::cancel);
    if (!reportOnly) {
      campaign.run(retryFailed, this::progress);
    }
    Scoreboard comparison = Reports.rewrite(plan, folder);
    session.out().print(SummaryText.plain(comparison));
    Optional<String> unfinished = Reports.unfinished(plan, folder);
    unfinished.ifPresent(session.out()::println);
    session.out().println("\nReport: " + output.resolve(ComparisonFolder.REPORT));
    if (campaign.isCancelled() && unfinished.isPresent()) {
      session.err().println("taut: stopped; the same command goes on from here");
      return Exit.UNKNOWN;
    }
    return comparison.instances().stream().anyMatch(each -> each.contradiction().isPresent())
        ? Exit.FAULT
        : Exit.OK;
  }

  /** Folders are spelled out as files, so that all shards see one list, whenever they start. */
  private int writeScripts(
      RunList plan, ComparisonFolder folder, List<Path> files, Settings settings, int wanted) {
    List<String> command = new ArrayList<>(List.of(Main.class.getName(), "compare"));
    files.forEach(file -> command.add(file.toString()));
    arguments(flag -> !Set.of("--sbatch", "--threads").contains(flag)).forEach(command::add);
    command.add("--threads=" + settings.threads());
    int shards = Math.min(wanted, plan.size());
    if (shards > SlurmScripts.USUAL_ARRAY_LIMIT) {
      session.warn(
          "by default Slurm refuses an array of "
              + shards
              + " shards; use --sbatch "
              + SlurmScripts.USUAL_ARRAY_LIMIT
              + ", unless MaxArraySize in scontrol show config is above "
              + shards);
    }
    String submit =
        new SlurmScripts(command, shards, plan.largestShare(shards), settings).write(folder);
    session
        .err()
        .println(
            "Wrote "
                + Words.count(plan.size(), "run")
                + " as "
                + Words.count(shards, "shard")
                + " with "
                + Words.count(settings.threads(), "thread")
                + " each. To submit them:");
    session.out().println(submit);
    return Exit.OK;
  }

  private Stream<OptionSpec> given() {
    return Objects.requireNonNull(spec).commandLine().getParseResult().matchedOptionsSet().stream();
  }

  /** Returns some of the options again as the user gave them, each as one argument. */
  private Stream<String> arguments(Predicate<String> wanted) {
    return given()
        .filter(option -> wanted.test(option.longestName()))
        .flatMap(
            option ->
                option.arity().max() == 0
                    ? Stream.of(option.longestName())
                    : option.originalStringValues().stream()
                        .map(value -> option.longestName() + "=" + value));
  }

  /** Returns the path as a message should show it. */
  private static String briefly(Path file) {
    Path here = Path.of("").toAbsolutePath();
    return (file.startsWith(here) && !file.endsWith("-") ? here.relativize(file) : file).toString();
  }

  private void progress(String line) {
    if (!quiet) {
      session.err().println(Words.printable(line));
    }
  }

  private void warn(String warning) {
    session.warn(Words.printable(warning));
  }

  private static void require(boolean sound, String message) {
    if (!sound) {
      throw new InvalidInputException(message);
    }
  }
}
