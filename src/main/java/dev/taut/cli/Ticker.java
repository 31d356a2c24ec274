package dev.taut.cli;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Repeats a task on a thread of its own until it is closed. */
final class Ticker implements AutoCloseable {
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread thread;

  /** The pause grows with the task's own time, so that it never takes over a tenth of a core. */
  Ticker(String name, Duration pause, Runnable task) {
    thread = new Thread(() -> repeat(pause.toNanos(), task), name);
    thread.setDaemon(true);
    thread.start();
  }

  private void repeat(long pause, Runnable task) {
    try {
      for (long took = 0; !closed.await(Math.max(pause, 10 * took), TimeUnit.NANOSECONDS); ) {
        long start = System.nanoTime();
        task.run();
        took = System.nanoTime() - start;
      }
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
    }
  }

  /** Interrupts a task that is under way, and waits for it. */
  @Override
  public void close() {
    closed.countDown();
    thread.interrupt();
    try {
      thread.join();
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
    }
  }
}
