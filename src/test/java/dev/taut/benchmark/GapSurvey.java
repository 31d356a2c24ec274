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

  @CommandLine.Parameters(
      showDefaultValue = Visibility.NEVER,
      description = "Files to solve instead; a name's first word is its group.")
  private List<Path> files = new ArrayList<>();

  private final Map<String, List<Measurement>> groups = new LinkedHashMap<>();

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new GapSurvey()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    System.out.println(
        "| Instance | Solver | Objective | Bound | Gap | Seconds | MB |\n|---|---|--:|--:|--:|--:|--:|");
    for (Path file : files) {
      if (only.matcher(file.toString()).find()) {
        String name = file.getFileName().toString();
        measure(
            file.toAbsolutePath().getParent().getFileName()
                + "-"
                + name.replaceAll("[-_.\\d].*", ""),
            name,
            file);
      }
    }
    for (String line : files.isEmpty() ? Files.readAllLines(shapes) : List.<String>of()) {
      if (!line.startsWith("#") && only.matcher(line).find()) {
        drawAndMeasure(Pattern.compile(" +").splitAsStream(line).toList());
      }
    }
    System.out.println(
        "\n| Group | Solver | Runs | Proved | No schedule | Mean gap | Most seconds | Most MB |\n|---|---|--:|--:|--:|--:|--:|--:|");
    groups.forEach(GapSurvey::summarise);
    return 0;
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
      measure(words.get(0), shape + " --seed " + seed, file);
      Files.delete(file);
    }
  }

  private void measure(String group, String name, Path file)
      throws IOException, InterruptedException {
    Instance instance = Taut.read(file);
    for (String limit : limits) {
      List<String> options =
          Stream.concat(Stream.of("--time-limit", limit), extra.stream()).toList();
      note(group, name, "Taut, " + limit + " s", ShellRun.measure(file, instance, options));
    }
    if (baseline) {
      PlainCpSat.measure(instance, BASELINE_SECONDS)
          .ifPresent(run -> note(group, name, "plain CP-SAT, 10 s", run));
    }
  }

  private void note(String group, String name, String solver, Measurement run) {
    groups.computeIfAbsent(group + " | " + solver, unused -> new ArrayList<>()).add(run);
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %s | %s | %s | %.1f | %d |%n",
        name,
        solver,
        run.hasSchedule() ? Numbers.brief(run.objective()) : "none",
        Numbers.brief(run.bound()),
        Numbers.percent(run.gap()),
        run.seconds(),
        run.megabytes());
  }

  private static void summarise(String title, List<Measurement> runs) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %d | %d | %s | %.1f | %d |%n",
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
        runs.stream().mapToDouble(Measurement::seconds).max().orElseThrow(),
        runs.stream().mapToLong(Measurement::megabytes).max().orElseThrow());
  }
}
