package dev.taut;

import dev.taut.api.Improvement;
import dev.taut.api.Result;
import dev.taut.portfolio.Race;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;

/** A solve that runs in the background. Any thread may use it. */
public final class Solving implements AutoCloseable {
  private final Race<?> race;
  private final Thread thread;
  private final CompletableFuture<Result> result = new CompletableFuture<>();

  private Solving(Race<?> race, Consumer<Improvement> listener) {
    this.race = race;
    thread = new Thread(() -> run(listener), "taut-race");
    thread.setDaemon(true);
  }

  static Solving start(Race<?> race, Consumer<Improvement> listener) {
    Solving solving = new Solving(race, listener);
    solving.thread.start();
    return solving;
  }

  /** Returns the best so far, without waiting. */
  public Result best() {
    return isDone() ? await() : race.snapshot();
  }

  /** Returns whether the solve has ended. */
  public boolean isDone() {
    return result.isDone();
  }

  /** Asks the solve to end with the best so far, and returns at once. */
  public void cancel() {
    race.cancel();
  }

  /**
   * Waits for the result; a listener must not call this. Interrupting the thread cancels the solve,
   * and leaves the thread's interrupt set.
   */
  public Result await() {
    join();
    try {
      return result.join();
    } catch (CompletionException failure) {
      throw failure.getCause() instanceof RuntimeException thrown ? thrown : failure;
    }
  }

  /** Cancels the solve, and waits until its threads and processes are gone. */
  @Override
  public void close() {
    cancel();
    join();
  }

  private void run(Consumer<Improvement> listener) {
    try {
      result.complete(race.run(listener));
    } catch (RuntimeException | Error failure) {
      result.completeExceptionally(failure);
    }
  }

  private void join() {
    if (Thread.currentThread().equals(thread)) {
      throw new IllegalStateException("a listener cannot wait for its own solve; call cancel()");
    }
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException interrupt) {
        interrupted = true;
        cancel();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
