package dev.taut.portfolio.child;

import dev.taut.api.InvalidInputException;
import dev.taut.check.Rejection;
import dev.taut.document.Words;
import dev.taut.document.json.JsonReader;
import dev.taut.document.json.JsonWriter;
import dev.taut.io.result.BareSchedule;
import dev.taut.problem.Posed;
import dev.taut.solver.Context;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One run of a user's program: the instance goes in, and each line that comes out is a schedule.
 */
public final class ProgramRun {
  private static final int ERROR_BYTES_KEPT = 600;
  private static final long POLL_MILLIS = 10;

  /** How long a program that was asked to end has to print its last schedule. */
  private static final long LAST_WORDS_MILLIS = 300;

  private final Posed<?> posed;
  private final Context context;
  private final long longestLine;
  private volatile byte[] errorsEnd = new byte[0];
  private volatile @Nullable String fault;
  private volatile boolean offered;
  private volatile boolean killed;

  private ProgramRun(Posed<?> posed, Context context) {
    this.posed = posed;
    this.context = context;
    longestLine = (16L << 20) + 500L * posed.instance().jobCount();
  }

  /**
   * Runs the command until it ends, goes wrong or must stop.
   *
   * @throws ChildFailure with the reason and the end of its standard error
   */
  public static void run(
      String command, Map<String, String> environment, Posed<?> posed, Context context) {
    try (ProcessFamily family = ProcessFamily.inShell(command, environment)) {
      new ProgramRun(posed, context).watch(family);
    } catch (IOException failure) {
      throw new ChildFailure("it could not be started: " + failure.getMessage(), false);
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
    }
  }

  private void watch(ProcessFamily family) throws InterruptedException {
    Process process = family.head();
    start("input", () -> feed(process.getOutputStream()));
    Thread output = start("output", () -> readSchedules(process.getInputStream()));
    Thread errors = start("errors", () -> keepErrors(process.getErrorStream()));
    boolean ended = false;
    while (!ended && fault == null && context.proceed()) {
      ended = process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
    }
    if (!ended) {
      killed = true;
      family.askToEnd();
      output.join(LAST_WORDS_MILLIS);
    }
    family.close();
    do {
      output.join(POLL_MILLIS);
    } while (output.isAlive() && context.proceed());
    errors.join(LAST_WORDS_MILLIS / 3);
    if (fault == null && ended && (process.exitValue() != 0 || !offered)) {
      fault =
          process.exitValue() != 0
              ? "it ended with exit code " + process.exitValue()
              : "it ended without printing a schedule";
    }
    if (fault != null) {
      throw new ChildFailure(fault + errorsText(), false);
    }
    if (!offered) {
      context.remark("it had printed no schedule when it was stopped" + errorsText());
    }
  }

  private interface Piping {
    void run() throws IOException;
  }

  private static Thread start(String stream, Piping piping) {
    Thread thread =
        new Thread(
            () -> {
              try {
                piping.run();
              } catch (IOException closed) {
                // A program need not read its input, and a killed one has nothing more to say.
              }
            },
            "taut-program-" + stream);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private void feed(OutputStream input) throws IOException {
    try (Writer out = new BufferedWriter(new OutputStreamWriter(input, StandardCharsets.UTF_8))) {
      JsonWriter.write(posed.document(), out);
    }
  }

  private void keepErrors(InputStream errors) throws IOException {
    byte[] block = new byte[8192];
    for (int read = errors.read(block); read >= 0; read = errors.read(block)) {
      byte[] joined = Arrays.copyOf(errorsEnd, errorsEnd.length + read);
      System.arraycopy(block, 0, joined, joined.length - read, read);
      errorsEnd =
          Arrays.copyOfRange(joined, Math.max(0, joined.length - ERROR_BYTES_KEPT), joined.length);
    }
  }

  private String errorsText() {
    String text =
        new String(errorsEnd, StandardCharsets.UTF_8).strip().replaceAll("\\s*\\R\\s*", " | ");
    return text.isEmpty() ? "" : "; its standard error ends: " + Words.printable(text);
  }

  private void readSchedules(InputStream output) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    byte[] block = new byte[1 << 16];
    long number = 1;
    for (int read = output.read(block); read >= 0 && fault == null; read = output.read(block)) {
      int from = 0;
      for (int at = 0; at < read && fault == null; at++) {
        if (block[at] == '\n') {
          line.write(block, from, at - from);
          take(line.toString(StandardCharsets.UTF_8), number++);
          line.reset();
          from = at + 1;
        }
      }
      line.write(block, from, read - from);
      if (line.size() > longestLine) {
        fault = "line " + number + " of its output is longer than " + (longestLine >> 20) + " MB";
      }
    }
    // The last line of a program that we stopped may be cut short.
    if (fault == null && !killed) {
      take(line.toString(StandardCharsets.UTF_8), number);
    }
  }

  private void take(String line, long number) {
    if (line.isBlank()) {
      return;
    }
    try {
      context.offer(
          posed.accepted(
              BareSchedule.of(
                  JsonReader.parse("", line.startsWith("\uFEFF") ? line.substring(1) : line))));
      offered = true;
    } catch (InvalidInputException rubbish) {
      fault =
          "line "
              + number
              + " of its output, "
              + Words.quote(line)
              + ", is not one JSON object with a schedule"
              + (line.strip().startsWith("{")
                  ? " (" + rubbish.getMessage() + ")"
                  : "; print other text to standard error");
    } catch (Rejection wrong) {
      fault = "line " + number + " of its output is a schedule in which " + wrong.getMessage();
    }
  }
}
