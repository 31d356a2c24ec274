package dev.taut.benchmark;

import dev.taut.Taut;
import dev.taut.api.Instance;
import dev.taut.document.Numbers;
import dev.taut.testing.Cli;
import dev.taut.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;

@Command(
    name = "benchmarks/run gaps",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description =
        "Measures gap, time and memory on generated instances or on files, and prints Markdown.")
public final class GapSurvey implements Callable<Integer> {
  private static final double BASELINE_SECONDS = 10;

  @Option(names = "--shapes", description = "The list of shapes to draw.")
  private Path shapes = Path.of("benchmarks", "gaps.txt");

  @Option(
      names = "--only",
      description = "Take only the lines or files in which this pattern is found.")
  private Pattern only = Pattern.compile("");

  @Option(names = "--seeds", split = ",", description = "The seeds of the instances.")
  private int[] seeds = {101};

  @Option(names = "--limits", split = ",", description = "The time limits to run with.")
  private String[] limits = {"1", "10"};

  @Option(names = "--baseline", description = "Also run plain CP-SAT for 10 s.")
  private boolean baseline;

  @Option(
      names = "--with",
      description = "One more argument for taut solve, such as --with=--threads=1.")
  private List<String> extra = new ArrayList<>();

  @Option(
      names = "--as",
      description = "One more argument on how to read each file, such as --as=--problem=project.")
  private List<String> reading = new ArrayList<>();

  @Option(
      names = "--published",
      description = "A CSV of published values, with the columns file, options, bound and best.")
  private Optional<Path> table = Optional.empty();

  @CommandLine.Parameters(
      showDefaultValue = Visibility.NEVER,
      description = "Files or folders to solve instead; a name's first word is its group.")
  private List<Path> files = new ArrayList<>();

  private final Map<String, List<Entry>> groups = new LinkedHashMap<>();

  /** A run, and the share by which it is above the best known objective. */
  private record Entry(Measurement run, double excess) {}

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new GapSurvey()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    System.out.println(
        "| Instance | Solver | Objective | Bound | Gap | Above best | Seconds | MB |\n|---|---|--:|--:|--:|--:|--:|--:|");
    Map<Path, Published> published = table.isPresent() ? Published.read(table.get()) : Map.of();
    for (Path file : listed()) {
      String name = file.getFileName().toString();
      // PSPLIB's names begin with the number of jobs.
      String word = name.replaceFirst("^(j(?:30|60|90|120)|[^-_.\\d]*).*", "$1");
      measure(
          file.getParent().getFileName() + "-" + word,
          name,
          file,
          published.getOrDefault(file, Published.NOTHING));
    }
    for (String line : files.isEmpty() ? Files.readAllLines(shapes) : List.<String>of()) {
      if (!line.startsWith("#") && only.matcher(line).find()) {
        drawAndMeasure(Pattern.compile(" +").splitAsStream(line).toList());
      }
    }
    System.out.println(
        "\n| Group | Solver | Runs | Proved | No schedule | Mean gap | Mean above best | Most seconds | Most MB |\n|---|---|--:|--:|--:|--:|--:|--:|--:|");
    groups.forEach(GapSurvey::summarise);
    return 0;
  }

  private List<Path> listed() throws IOException {
    List<Path> listed = new ArrayList<>();
    for (Path given : files) {
      try (Stream<Path> found = Files.walk(given.toAbsolutePath().normalize())) {
        found
            .filter(file -> Files.isRegularFile(file) && only.matcher(file.toString()).find())
            .sorted()
            .forEach(listed::add);
      }
    }
    return listed;
  }

  private void drawAndMeasure(List<String> words) throws IOException, InterruptedException {
    String shape = String.join(" ", words.subList(1, words.size()));
    for (int seed : seeds) {
      Path file = Files.createTempFile("taut-benchmark", ".json");
      Outside.Ended drawn =
          Cli.run(
              Stream.of(
                      List.of("generate", "--seed", seed, "--output", file),
                      words.subList(1, words.size()))
                  .flatMap(List::stream)
                  .toArray());
      if (drawn.exit() != 0) {
        throw new IllegalArgumentException(shape + ": " + drawn.err());
      }
      measure(words.get(0), shape + " --seed " + seed, file, Published.NOTHING);
      Files.delete(file);
    }
  }

  private void measure(String group, String name, Path file, Published known)
      throws IOException, InterruptedException {
    List<String> flags = Stream.concat(known.options().stream(), reading.stream()).toList();
    Path json = Files.createTempFile("taut-benchmark", ".json");
    Outside.Ended read =
        Cli.run(
            Stream.concat(Stream.of("convert", file, "--output", json), flags.stream()).toArray());
    Optional<Instance> instance =
        read.exit() == 0 ? Optional.of(Taut.read(json)) : Optional.empty();
    Files.delete(json);
    if (instance.isEmpty()) {
      System.err.print("Left out: " + read.err());
      return;
    }
    for (String limit : limits) {
      List<String> options =
          Stream.of(List.of("--time-limit", limit), flags, extra).flatMap(List::stream).toList();
      note(
          group,
          name,
          "Taut, " + limit + " s",
          ShellRun.measure(file, instance.get(), options),
          known);
    }
    if (baseline) {
      PlainCpSat.measure(instance.get(), BASELINE_SECONDS)
          .ifPresent(run -> note(group, name, "plain CP-SAT, 10 s", run, known));
    }
  }

  private void note(String group, String name, String solver, Measurement run, Published known) {
    groups
        .computeIfAbsent(group + " | " + solver, unused -> new ArrayList<>())
        .add(new Entry(run, known.excess(run)));
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %s | %s | %s | %s | %.1f | %d |%n",
        name,
        solver,
        run.hasSchedule() ? Numbers.brief(run.objective()) : "none",
        Numbers.brief(run.bound()),
        Numbers.percent(run.gap()),
        known.contradicts(run) ? "CONTRADICTS the published values" : share(known.excess(run)),
        run.seconds(),
        run.megabytes());
  }

  private static void summarise(String title, List<Entry> entries) {
    List<Measurement> runs = entries.stream().map(Entry::run).toList();
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %d | %d | %s | %s | %.1f | %d |%n",
        title,
        runs.size(),
        runs.stream().filter(Measurement::proved).count(),
        runs.stream().filter(run -> !run.hasSchedule()).count(),
        Numbers.percent(
            runs.stream()
                .filter(Measurement::hasSchedule)
                .mapToDouble(Measurement::gap)
                .average()
                .orElse(1)),
        share(
            entries.stream()
                .mapToDouble(Entry::excess)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN)),
        runs.stream().mapToDouble(Measurement::seconds).max().orElseThrow(),
        runs.stream().mapToLong(Measurement::megabytes).max().orElseThrow());
  }

  private static String share(double excess) {
    return Double.isNaN(excess) ? "" : String.format(Locale.ROOT, "%.2f%%", 100 * excess);
  }
}
