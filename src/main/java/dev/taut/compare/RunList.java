package dev.taut.compare;

import dev.taut.api.InvalidInputException;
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

  /** One run, and whether it falls to this shard. */
  record Task(RunKey key, InstanceFile instance, Settings settings, boolean own) {}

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
    for (int position = 0; position < files.size(); position++) {
      try {
        add(new InstanceFile(files.get(position), folder, reading), position);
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

  List<Subject> subjects() {
    return List.copyOf(subjects.values());
  }

  private void add(InstanceFile instance, int position) {
    Subject subject = instance.subject();
    Subject twin = subjects.putIfAbsent(subject.key(), subject);
    if (twin != null) {
      leftOut.add(subject.path() + ": it is a copy of " + twin.path());
      return;
    }
    for (int solver = 0; solver < solvers.size(); solver++) {
      Settings settings = solvers.get(solver);
      if (refusals
          .computeIfAbsent(
              new Pairing(subject.problem(), solver), pairing -> refusal(instance, settings))
          .isPresent()) {
        continue;
      }
      for (int repeat = 0; repeat < seeds; repeat++) {
        long seed = settings.seed() + repeat;
        tasks.add(
            new Task(
                new RunKey(subject, contenders.get(solver), seed),
                instance,
                settings.withSeed(seed),
                shard.holds(position, solver * seeds + repeat, solvers.size() * seeds)));
      }
    }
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
