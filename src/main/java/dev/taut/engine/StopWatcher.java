package dev.taut.engine;

import dev.taut.solver.Context;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** Runs a blocking native call, and asks it to stop, again and again, once the race says so. */
public final class StopWatcher {
  private static final long POLL_NANOS = 10_000_000;

  private StopWatcher() {}

  public static <T> T during(Context context, Runnable interrupt, Supplier<T> call) {
    CompletableFuture<Boolean> ended = new CompletableFuture<>();
    CompletableFuture<Boolean> left = new CompletableFuture<>();
    Thread watcher =
        new Thread(
            () -> {
              try {
                while (!ended.isDone()) {
                  // A request that comes before the engine has started is lost, hence the repeats.
                  if (!context.proceed()) {
                    interrupt.run();
                  }
                  LockSupport.parkNanos(POLL_NANOS);
                }
              } finally {
                left.complete(true);
              }
            },
            "taut-stop-watcher");
    watcher.setDaemon(true);
    watcher.start();
    try {
      return call.get();
    } finally {
      ended.complete(true);
      LockSupport.unpark(watcher);
      left.join();
    }
  }
}
