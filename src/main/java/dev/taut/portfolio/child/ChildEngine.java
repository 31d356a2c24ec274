package dev.taut.portfolio.child;

import dev.taut.check.CertificateData;
import dev.taut.document.Fields;
import dev.taut.document.Words;
import dev.taut.engine.UnavailableException;
import dev.taut.io.result.CertificateDocument;
import dev.taut.io.result.ScheduleDocument;
import dev.taut.problem.Posed;
import dev.taut.solver.Context;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The parent's side of one child: it relays what the child finds, and kills it when it must. */
public final class ChildEngine {
  private static final long POLL_MILLIS = 20;
  private static final long GRACE_NANOS = 600_000_000;

  private final Process process;
  private final Context context;
  private final MemoryBudget memory;
  private final BlockingQueue<Message> outbox = new LinkedBlockingQueue<>();
  private volatile @Nullable Message last;
  private volatile boolean ready;
  private volatile boolean productive;
  private volatile String noise = "";

  private ChildEngine(Process process, Context context, MemoryBudget memory) {
    this.process = process;
    this.context = context;
    this.memory = memory;
  }

  /**
   * Runs the named solver in a child process, which is dead when this returns. Interrupting the
   * thread kills it at once.
   *
   * @throws ChildFailure if it died, hung or outgrew its memory
   */
  public static void run(Posed<?> posed, String solver, Context context, MemoryBudget memory) {
    Process process;
    try {
      process =
          ChildCommand.of(posed.problem().getClass(), Math.max(64, memory.megabytes())).start();
    } catch (IOException refused) {
      throw new ChildFailure("its process could not be started: " + refused.getMessage(), false);
    }
    try {
      new ChildEngine(process, context, memory).attend(ChildTask.of(posed, solver, context));
    } finally {
      process.destroyForcibly();
      memory.release(process.pid());
    }
  }

  private void attend(ChildTask task) {
    outbox.add(new Message(Message.Type.TASK, task.document()));
    // Either pipe can block on a hung child, so neither is the watching thread's.
    Thread writer = daemon("taut-child-writer", this::send);
    Thread reader = daemon("taut-child-reader", this::receive);
    try {
      watch(reader);
    } catch (InterruptedException raceIsOver) {
      // Nothing that the child might still say matters.
    } finally {
      // Process.destroyForcibly would also close the pipes, and can block on them.
      process.toHandle().destroyForcibly();
      writer.interrupt();
      awaitDeath(writer, reader);
    }
  }

  private void watch(Thread reader) throws InterruptedException {
    long stoppedAt = 0;
    while (last == null && reader.isAlive()) {
      reader.join(POLL_MILLIS);
      if (memory.mustKill(process.pid())) {
        throw new ChildFailure(
            "it outgrew "
                + memory.megabytes()
                + " MB and was killed; a config's engineMegabytes raises the limit",
            false);
      }
      if (stoppedAt == 0 && !context.proceed()) {
        if (!ready) {
          return;
        }
        stoppedAt = System.nanoTime();
        outbox.add(Message.of(Message.Type.STOP));
      } else if (stoppedAt != 0 && System.nanoTime() - stoppedAt > GRACE_NANOS) {
        overshot();
        return;
      }
    }
    conclude();
  }

  private void overshot() {
    String why = "it did not stop when asked, and was killed";
    if (!productive && context.secondsLeft() <= 0) {
      throw new ChildFailure(why, true);
    }
    context.remark(why);
  }

  private void conclude() throws InterruptedException {
    Message end = last;
    if (end == null) {
      // Ctrl-C reaches the child too, and a moment may pass before the race hears of it.
      Thread.sleep(5 * POLL_MILLIS);
      if (context.proceed()) {
        String exit =
            process.waitFor(1, TimeUnit.SECONDS) ? " with exit code " + process.exitValue() : "";
        throw new ChildFailure(
            "its process died"
                + exit
                + (noise.isEmpty() ? "" : " after printing " + Words.quote(noise)),
            false);
      }
      return;
    }
    switch (end.type()) {
      case OUT_OF_TIME -> throw new OutOfTimeException();
      case UNAVAILABLE -> throw new UnavailableException(end.text());
      case FAILED -> throw new ChildFailure(end.text(), false);
      default -> {}
    }
  }

  private void send() {
    try (Writer out = new OutputStreamWriter(process.getOutputStream(), StandardCharsets.UTF_8)) {
      while (true) {
        outbox.take().writeTo(out);
      }
    } catch (IOException | InterruptedException childIsGone) {
      // The watching thread finds out why.
    }
  }

  private void receive() {
    try (BufferedReader in =
        new BufferedReader(
            new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8))) {
      for (String line = in.readLine(); line != null; line = last == null ? in.readLine() : null) {
        Optional<Message> message = Message.parse(line);
        if (message.isPresent()) {
          relay(message.get());
        } else if (!line.isBlank() && !Character.isWhitespace(line.charAt(0))) {
          noise = line;
        }
      }
    } catch (IOException childIsGone) {
      // The watching thread finds out why.
    } catch (RuntimeException | OutOfMemoryError unusable) {
      last = Message.of(Message.Type.FAILED, "what it sent could not be used: " + unusable);
    }
  }

  private void relay(Message message) {
    switch (message.type()) {
      case READY -> ready = true;
      case SCHEDULE -> {
        productive = true;
        ScheduleDocument.read(Fields.of(message.body())).ifPresent(context::offer);
      }
      case CERTIFICATE -> {
        CertificateData proof = CertificateDocument.read(Fields.of(message.body()));
        context.certify(proof.kind(), proof.evidence());
      }
      case BOUND -> {
        productive = true;
        context.claimBound(message.number());
      }
      case INFEASIBLE -> context.claimInfeasible(message.text());
      case REMARK -> context.remark(message.text());
      case WARNING -> context.warn(message.text());
      default -> last = message;
    }
  }

  private void awaitDeath(Thread writer, Thread reader) {
    for (int attempt = 0; attempt < 2; attempt++) {
      try {
        process.waitFor(5, TimeUnit.SECONDS);
        writer.join(1000);
        reader.join(1000);
        return;
      } catch (InterruptedException lateInterrupt) {
        // The race interrupts once; the child is dying already.
      }
    }
  }

  private static Thread daemon(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
