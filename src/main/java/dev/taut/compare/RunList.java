package dev.taut.compare;

import dev.taut.api.InvalidInputException;
import dev.taut.compare.folder.ComparisonFolder;
import dev.taut.compare.folder.Contender;
import dev.taut.compare.folder.RunKey;
import dev.taut.compare.folder.Subject;
import dev.taut.portfolio.Race;
import dev.taut.portfolio.Settings;
import dev.taut.problem.Posed;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Every run of a campaign: instances × solvers × seeds. */
public final class RunList {
  private static final int MOST_RUNS = 1_000_000;

  /**
   * How the instances are read.
   *
   * @param options the flags that fill in or override a file's values, as one text
   * @param reader throws {@link InvalidInputException} for a bad file
   */
  public record Reading(String options, Function<Path, Posed<?>> reader) {}

  /** One run, and its turn when the runs are dealt out to shards. */
  record Task(RunKey key, InstanceFile instance, Settings settings, long turn) {}

  private record Pairing(String problem, int solver) {}

  private final List<Settings> solvers;
  private final List<Contender> contenders;
  private final int seeds;
  private final Shard shard;
  private final Map<String, Subject> subjects = new LinkedHashMap<>();
  private final Map<Pairing, Optional<String>> refusals = new LinkedHashMap<>();
  private final List<Task> tasks = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();

  /**
   * Starts a plan with no instances.
   *
   * @param solvers each contender's settings, with its first seed
   */
  public RunList(List<Settings> solvers, int seeds, Shard shard) {
    this.solvers = List.copyOf(solvers);
    this.contenders = solvers.stream().map(Contenders::of).toList();
    this.seeds = seeds;
    this.shard = shard;
  }

  /**
   * Reads the files and plans their runs. A bad file is left out, and so is a solver on a problem
   * that lacks it.
   *
   * @throws InvalidInputException if no file can be read, or a solver fits none of them
   */
  public RunList over(List<Path> files, Path folder, Reading reading) {
    if ((double) files.size() * solvers.size() * seeds > MOST_RUNS) {
      throw new InvalidInputException(
          "the campaign has more than " + MOST_RUNS + " runs; use fewer --seeds or instances");
    }
    boolean byFile = ComparisonFolder.dealsByFile(folder);
    for (int position = 0; position < files.size(); position++) {
      try {
        add(new InstanceFile(files.get(position), folder, reading), position, byFile);
      } catch (InvalidInputException bad) {
        leftOut.add(String.valueOf(bad.getMessage()));
      }
    }
    if (subjects.isEmpty() && !files.isEmpty()) {
      throw new InvalidInputException(
          (files.size() > 1
                  ? "none of the " + files.size() + " files can be read; the first is "
                  : "")
              + leftOut.get(0));
    }
    refusals.forEach((pairing, refusal) -> refusal.ifPresent(why -> refuse(pairing, why)));
    return this;
  }

  /** Returns why each file or solver that was asked for has no runs. */
  public List<String> leftOut() {
    return Collections.unmodifiableList(leftOut);
  }

  public int size() {
    return tasks.size();
  }

  List<Task> tasks() {
    return tasks;
  }

  List<Task> ownTasks() {
    return tasks.stream().filter(task -> shard.holds(task.turn())).toList();
  }

  /** Returns the most runs that fall to one of so many shards. */
  public int largestShare(int shards) {
    int[] shares = new int[shards];
    tasks.forEach(task -> shares[(int) (task.turn() % shards)]++);
    return IntStream.of(shares).max().orElse(0);
  }

  List<Subject> subjects() {
    return List.copyOf(subjects.values());
  }

  private void add(InstanceFile instance, int position, boolean byFile) {
    Subject subject = instance.subject();
    Subject twin = subjects.putIfAbsent(subject.key(), subject);
    if (twin != null) {
      leftOut.add(subject.path() + ": it is a copy of " + twin.path());
      return;
    }
    int[] fit =
        IntStream.range(0, solvers.size()).filter(solver -> fits(instance, solver)).toArray();
    int earlier = tasks.size();
    int everyRun = solvers.size() * seeds;
    for (int solver : fit) {
      Settings settings = solvers.get(solver);
      for (int repeat = 0; repeat < seeds; repeat++) {
        long seed = settings.seed() + repeat;
        long turn =
            byFile
                ? Shard.turn(
                    (long) position * everyRun, position, solver * seeds + repeat, everyRun)
                : Shard.turn(
                    earlier, subjects.size() - 1, tasks.size() - earlier, fit.length * seeds);
        RunKey key = new RunKey(subject, contenders.get(solver), seed);
        tasks.add(new Task(key, instance, settings.withSeed(seed), turn));
      }
    }
  }

  private boolean fits(InstanceFile instance, int solver) {
    return refusals
        .computeIfAbsent(
            new Pairing(instance.subject().problem(), solver),
            pairing -> refusal(instance, solvers.get(solver)))
        .isEmpty();
  }

  /** Lining up a race checks its names and parameters, and starts nothing. */
  private static Optional<String> refusal(InstanceFile instance, Settings settings) {
    try {
      Race<?> unused = new Race<>(instance.posed(), settings);
      return Optional.empty();
    } catch (InvalidInputException unfit) {
      return Optional.of(String.valueOf(unfit.getMessage()));
    }
  }

  private void refuse(Pairing pairing, String why) {
    Contender contender = contenders.get(pairing.solver());
    if (tasks.stream().noneMatch(task -> task.key().contender().equals(contender))) {
      throw new InvalidInputException(why);
    }
    leftOut.add(contender.solver() + " on the " + pairing.problem() + " instances: " + why);
  }
}
