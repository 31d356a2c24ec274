package dev.taut.portfolio;

import dev.taut.api.InvalidInputException;
import dev.taut.check.Solution;
import dev.taut.document.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * How to run one race.
 *
 * @param timeLimit in seconds
 * @param gap the gap at which to stop
 * @param threads how many workers run at once
 * @param seed the seed of every search
 * @param iterations the limit for each worker of our own searches
 * @param solvers the solvers asked for, which the problem must have; if none, those of the config
 * @param configured a config's solvers, of which the problem need not have all
 * @param engineMegabytes the memory that child processes may hold together
 * @param start a schedule to begin from
 */
public record Settings(
    double timeLimit,
    double gap,
    int threads,
    long seed,
    OptionalLong iterations,
    List<String> solvers,
    List<SolverSettings> configured,
    int engineMegabytes,
    Optional<Solution> start) {
  public static final String PORTFOLIO = "portfolio";
  public static final double LONGEST = 1e9;
  public static final int MOST_THREADS = 1024;

  /** Checks the limits; a message names the command line's flag. */
  public Settings {
    require(
        timeLimit > 0 && timeLimit <= LONGEST,
        "--time-limit",
        timeLimit,
        "seconds above 0, up to 1e9");
    require(gap >= 0 && gap < 1, "--gap", gap, "a fraction from 0 to below 1, such as 0.01 for 1%");
    require(threads >= 1 && threads <= MOST_THREADS, "--threads", threads, "1 to " + MOST_THREADS);
    require(iterations.orElse(1) >= 1, "--iterations", (double) iterations.orElse(1), "1 or more");
    solvers = List.copyOf(solvers);
    configured = List.copyOf(configured);
  }

  public static Settings defaults() {
    int cores = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
    return new Settings(
        10,
        0,
        cores,
        1,
        OptionalLong.empty(),
        List.of(),
        List.of(SolverSettings.of(PORTFOLIO)),
        1400,
        Optional.empty());
  }

  public Settings withTimeLimit(double value) {
    return new Settings(
        value, gap, threads, seed, iterations, solvers, configured, engineMegabytes, start);
  }

  public Settings withGap(double value) {
    return new Settings(
        timeLimit, value, threads, seed, iterations, solvers, configured, engineMegabytes, start);
  }

  public Settings withThreads(int value) {
    return new Settings(
        timeLimit, gap, value, seed, iterations, solvers, configured, engineMegabytes, start);
  }

  public Settings withSeed(long value) {
    return new Settings(
        timeLimit, gap, threads, value, iterations, solvers, configured, engineMegabytes, start);
  }

  public Settings withIterations(long value) {
    return new Settings(
        timeLimit,
        gap,
        threads,
        seed,
        OptionalLong.of(value),
        solvers,
        configured,
        engineMegabytes,
        start);
  }

  public Settings withSolvers(List<String> value) {
    return new Settings(
        timeLimit, gap, threads, seed, iterations, value, configured, engineMegabytes, start);
  }

  public Settings withConfigured(List<SolverSettings> value) {
    return new Settings(
        timeLimit, gap, threads, seed, iterations, solvers, value, engineMegabytes, start);
  }

  public Settings withEngineMegabytes(int value) {
    return new Settings(
        timeLimit, gap, threads, seed, iterations, solvers, configured, value, start);
  }

  public Settings withStart(Solution value) {
    return new Settings(
        timeLimit,
        gap,
        threads,
        seed,
        iterations,
        solvers,
        configured,
        engineMegabytes,
        Optional.of(value));
  }

  /** Returns whether our own searches must repeat exactly. */
  boolean repeats() {
    return threads == 1 && iterations.isPresent();
  }

  private static void require(boolean sound, String flag, double value, String fix) {
    if (!sound) {
      throw new InvalidInputException(
          flag + ": " + Numbers.exact(value) + " is out of range; use " + fix);
    }
  }
}
