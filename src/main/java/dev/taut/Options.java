package dev.taut;

import dev.taut.api.Heuristic;
import dev.taut.api.Improvement;
import dev.taut.api.InvalidInputException;
import dev.taut.api.Schedule;
import dev.taut.check.Solution;
import dev.taut.portfolio.ConfigReader;
import dev.taut.portfolio.Guest;
import dev.taut.portfolio.Settings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * How to solve. Immutable: each {@code with} method returns a copy, and throws {@link
 * InvalidInputException} for a value out of range.
 */
public final class Options {
  private final Settings settings;
  private final Consumer<Improvement> listener;

  private Options(Settings settings, Consumer<Improvement> listener) {
    this.settings = settings;
    this.listener = listener;
  }

  /** Returns the defaults: 10 seconds, gap 0, every core, seed 1, the portfolio. */
  public static Options defaults() {
    return new Options(Settings.defaults(), improvement -> {});
  }

  /** Returns the options in a config file, or in the built-in config of that name. */
  public static Options fromConfig(Path file) {
    return defaults().with(ConfigReader.read(file));
  }

  /** Stops after this long. */
  public Options withTimeLimit(Duration limit) {
    return with(settings.withTimeLimit(limit.getSeconds() + limit.getNano() / 1e9));
  }

  /** Stops as soon as the gap is at most this fraction. */
  public Options withGap(double gap) {
    return with(settings.withGap(gap));
  }

  /** Runs at most this many workers at once. */
  public Options withThreads(int threads) {
    return with(settings.withThreads(threads));
  }

  /** Seeds the searches. */
  public Options withSeed(long seed) {
    return with(settings.withSeed(seed));
  }

  /** Stops each of our searches after this many iterations. On one thread a solve then repeats. */
  public Options withIterations(long iterations) {
    return with(settings.withIterations(iterations));
  }

  /** Runs only the named solvers, such as {@code tabu}, and the problem's certified bound. */
  public Options withSolvers(String... names) {
    return with(settings.withSolvers(List.of(names)));
  }

  /** Adds a solver of your own. It runs when {@link #withSolvers} names it, or names nothing. */
  public Options withHeuristic(String name, Heuristic heuristic) {
    List<Guest> guests = new ArrayList<>(settings.guests());
    guests.add(new Guest.Embedded(name, Objects.requireNonNull(heuristic)));
    return with(settings.withGuests(guests));
  }

  /** Goes on, within the time limit, until the certificate alone proves the answer. */
  public Options withCertify(boolean certify) {
    return with(settings.withCertify(certify));
  }

  /** Begins from this schedule, which must be valid for the instance. */
  public Options withStart(Schedule schedule) {
    return with(settings.withStart(Solution.of(schedule)));
  }

  /**
   * Reports each improvement, in order, on the thread that runs the race. The listener must return
   * quickly; what it throws ends the solve and reaches the caller.
   */
  public Options withListener(Consumer<Improvement> listener) {
    return new Options(settings, Objects.requireNonNull(listener));
  }

  Settings settings() {
    return settings;
  }

  Consumer<Improvement> listener() {
    return listener;
  }

  private Options with(Settings changed) {
    return new Options(changed, listener);
  }
}
