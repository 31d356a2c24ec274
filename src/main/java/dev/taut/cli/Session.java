package dev.taut.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One command's streams, and its way to hear of Ctrl-C. */
public final class Session {
  private final InputStream in;
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean terminal;
  private final CompletableFuture<Runnable> listener = new CompletableFuture<>();
  private volatile @Nullable Runnable latest;
  private volatile boolean interrupted;
  private volatile boolean solving;

  /** Takes the streams, and whether standard error is a terminal. */
  public Session(InputStream in, Writer out, Writer err, boolean terminal) {
    this.in = in;
    this.out = new PrintWriter(out);
    this.err = new PrintWriter(err, true);
    this.terminal = terminal;
  }

  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal is newer than Java 17.
  static Session ofProcess() {
    // Java can tell only whether input and output are both terminals, so the launcher looks for us.
    String told = System.getProperty("taut.terminal");
    boolean terminal = told != null ? Boolean.parseBoolean(told) : System.console() != null;
    return new Session(System.in, utf8(FileDescriptor.out), utf8(FileDescriptor.err), terminal);
  }

  public InputStream in() {
    return in;
  }

  /** Returns standard output, which holds the answer alone. */
  public PrintWriter out() {
    return out;
  }

  /** Returns standard error, for progress, notes and warnings. */
  public PrintWriter err() {
    return err;
  }

  /** Returns whether standard error is a terminal, where a line can be redrawn. */
  public boolean isTerminal() {
    return terminal;
  }

  public void warn(String warning) {
    err.println("warning: " + warning);
  }

  /** Sets what Ctrl-C and SIGTERM do; the process then lives until the command returns. */
  public void onInterrupt(Runnable action) {
    latest = action;
    listener.complete(action);
    if (interrupted) {
      action.run();
    }
  }

  /** Says that {@link #onInterrupt} will be called as soon as the instance is read. */
  void expectToSolve() {
    solving = true;
  }

  boolean isSolving() {
    return solving;
  }

  /** Interrupts the command, and returns whether it is going to finish by itself. */
  public boolean interrupt() {
    interrupted = true;
    if (solving) {
      listener.completeOnTimeout(() -> {}, 1, TimeUnit.SECONDS).join();
    }
    Runnable action = latest;
    if (action != null) {
      action.run();
    }
    return action != null;
  }

  private static Writer utf8(FileDescriptor stream) {
    return new BufferedWriter(
        new OutputStreamWriter(new StandardStream(stream), StandardCharsets.UTF_8), 1 << 16);
  }
}
