package dev.taut.portfolio;

import dev.taut.api.InvalidInputException;
import dev.taut.check.Solution;
import dev.taut.document.Numbers;
import dev.taut.document.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;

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
 * @param guests the user's own solvers, which run when named, or when no solver is
 * @param certify whether to go on until the certificate alone settles the instance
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
    Optional<Solution> start,
    List<Guest> guests,
    boolean certify) {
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
    guests = List.copyOf(guests);
    Set<String> taken = new HashSet<>(Set.of(PORTFOLIO, "bound", "start"));
    for (Guest guest : guests) {
      if (!guest.name().matches("[\\p{L}\\p{N}][\\p{L}\\p{N}_.:-]{0,39}")
          || !taken.add(guest.name())) {
        throw new InvalidInputException(
            "--program: the name "
                + Words.quote(guest.name())
                + " is taken or unfit; choose a new one of up to 40 letters, digits and _ . : -");
      }
    }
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
        Optional.empty(),
        List.of(),
        false);
  }

  public Settings withTimeLimit(double value) {
    return with(copy -> copy.timeLimit = value);
  }

  public Settings withGap(double value) {
    return with(copy -> copy.gap = value);
  }

  public Settings withThreads(int value) {
    return with(copy -> copy.threads = value);
  }

  public Settings withSeed(long value) {
    return with(copy -> copy.seed = value);
  }

  public Settings withIterations(long value) {
    return with(copy -> copy.iterations = OptionalLong.of(value));
  }

  public Settings withSolvers(List<String> value) {
    return with(copy -> copy.solvers = value);
  }

  public Settings withConfigured(List<SolverSettings> value) {
    return with(copy -> copy.configured = value);
  }

  public Settings withEngineMegabytes(int value) {
    return with(copy -> copy.engineMegabytes = value);
  }

  public Settings withStart(Solution value) {
    return with(copy -> copy.start = Optional.of(value));
  }

  public Settings withGuests(List<Guest> value) {
    return with(copy -> copy.guests = value);
  }

  public Settings withCertify(boolean value) {
    return with(copy -> copy.certify = value);
  }

  private Settings with(Consumer<Copy> change) {
    Copy copy = new Copy();
    change.accept(copy);
    return new Settings(
        copy.timeLimit,
        copy.gap,
        copy.threads,
        copy.seed,
        copy.iterations,
        copy.solvers,
        copy.configured,
        copy.engineMegabytes,
        copy.start,
        copy.guests,
        copy.certify);
  }

  private final class Copy {
    double timeLimit = timeLimit();
    double gap = gap();
    int threads = threads();
    long seed = seed();
    OptionalLong iterations = iterations();
    List<String> solvers = solvers();
    List<SolverSettings> configured = configured();
    int engineMegabytes = engineMegabytes();
    Optional<Solution> start = start();
    List<Guest> guests = guests();
    boolean certify = certify();
  }

  /** Returns the guests that take part. */
  public List<Guest> racingGuests() {
    return guests.stream()
        .filter(guest -> solvers.isEmpty() || solvers.contains(guest.name()))
        .toList();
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
