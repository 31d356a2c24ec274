package dev.taut.compare;

import dev.taut.api.InvalidInputException;
import dev.taut.api.Result;
import dev.taut.api.StoppedBy;
import dev.taut.compare.folder.ComparisonFolder;
import dev.taut.compare.folder.Ending;
import dev.taut.compare.folder.Figures;
import dev.taut.compare.folder.FinishedRun;
import dev.taut.compare.folder.Platform;
import dev.taut.portfolio.Race;
import dev.taut.portfolio.Settings;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Carries out the runs of a plan that its folder does not hold yet, one at a time. */
public final class Campaign {
  /**
   * A signal to the whole process group can reach an engine this much sooner than it reaches us.
   */
  private static final Duration SIGNAL_DELAY = Duration.ofMillis(300);

  private static final double WARM_UP_SECONDS = 0.25;

  private final RunList plan;
  private final ComparisonFolder folder;
  private final Consumer<String> warnings;
  private final CompletableFuture<Boolean> cancelled = new CompletableFuture<>();
  private final Set<String> warm = new HashSet<>();
  private volatile @Nullable Race<?> running;

  public Campaign(RunList plan, ComparisonFolder folder, Consumer<String> warnings) {
    this.plan = plan;
    this.folder = folder;
    this.warnings = warnings;
  }

  /** Runs this shard's share, saving each run as it ends, and tells the listener line by line. */
  public void run(boolean retryFailed, Consumer<String> listener) {
    List<RunList.Task> own = plan.ownTasks();
    List<RunList.Task> due = own.stream().filter(task -> isDue(task, retryFailed)).toList();
    RunAnnouncer progress = new RunAnnouncer(listener, due.size());
    progress.begin(
        own.size() - due.size(),
        due.stream().mapToDouble(task -> task.settings().timeLimit()).sum());
    Platform platform = Platform.current();
    for (RunList.Task task : due) {
      if (isCancelled()) {
        return;
      }
      long began = System.nanoTime();
      attempt(task, platform).ifPresent(run -> progress.ended(run, secondsSince(began)));
    }
  }

  /** Ends the campaign soon, and discards the run that this cuts short. Any thread may call it. */
  public void cancel() {
    cancelled.complete(true);
    Race<?> race = running;
    if (race != null) {
      race.cancel();
    }
  }

  public boolean isCancelled() {
    return cancelled.isDone();
  }

  private boolean isDue(RunList.Task task, boolean retryFailed) {
    return folder
        .find(task.key())
        .map(run -> retryFailed && run.figures().ending() == Ending.FAILED)
        .orElse(true);
  }

  private Optional<FinishedRun> attempt(RunList.Task task, Platform platform) {
    long began = System.nanoTime();
    Optional<Result> result = Optional.empty();
    Figures figures;
    try {
      warmUp(task);
      result = Optional.of(race(task, task.settings()));
      figures = Figures.of(result.get(), task.instance().posed().gap());
    } catch (InvalidInputException gone) {
      warnings.accept(String.valueOf(gone.getMessage()));
      return Optional.empty();
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError fault) {
      figures = Figures.broken(secondsSince(began), "the run broke off: " + fault);
    }
    if (result.filter(ended -> ended.stoppedBy() == StoppedBy.INTERRUPT).isPresent()) {
      cancel();
      return Optional.empty();
    }
    if (!figures.trouble().isEmpty() && figures.ending() != Ending.SKIPPED) {
      if (cancelled
          .copy()
          .completeOnTimeout(false, SIGNAL_DELAY.toMillis(), TimeUnit.MILLISECONDS)
          .join()) {
        return Optional.empty();
      }
      warnings.accept(task.key().subject().fileName() + ": " + figures.trouble());
    }
    return Optional.of(folder.save(task.key(), figures, result, platform));
  }

  /**
   * Loading a solver's classes can take longer than a proof, and would count against its first run.
   */
  private void warmUp(RunList.Task task) {
    if (warm.add(task.key().subject().problem() + " " + task.key().contender().solver())) {
      race(
          task,
          task.settings().withTimeLimit(Math.min(WARM_UP_SECONDS, task.settings().timeLimit())));
    }
  }

  private Result race(RunList.Task task, Settings settings) {
    Race<?> race = new Race<>(task.instance().posed(), settings);
    running = race;
    if (isCancelled()) {
      race.cancel();
    }
    return race.run();
  }

  private static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }
}
