package dev.taut.cli;

import dev.taut.portfolio.ConfigReader;
import dev.taut.portfolio.Settings;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The limits of a race. A flag overrides the config. */
final class RaceOptions {
  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop after this long (default 10).")
  private @Nullable Double timeLimit;

  @Option(
      names = "--gap",
      paramLabel = "FRACTION",
      description = "Stop at this gap, as in 0.01 for 1%% (default 0).")
  private @Nullable Double gap;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Use this many threads (default: every core).")
  private @Nullable Integer threads;

  @Option(names = "--seed", paramLabel = "N", description = "Seed the searches (default 1).")
  private @Nullable Long seed;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description =
          "Stop each of our searches after N iterations. With --threads 1, a run repeats exactly.")
  private @Nullable Long iterations;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description =
          "Take solvers, parameters and limits from this file, or from a built-in config such as exact or heuristic.")
  private @Nullable Path config;

  Settings settings() {
    Settings settings = config == null ? Settings.defaults() : ConfigReader.read(config);
    settings = timeLimit == null ? settings : settings.withTimeLimit(timeLimit);
    settings = gap == null ? settings : settings.withGap(gap);
    settings = threads == null ? settings : settings.withThreads(threads);
    settings = seed == null ? settings : settings.withSeed(seed);
    return iterations == null ? settings : settings.withIterations(iterations);
  }
}
