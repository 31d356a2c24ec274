package dev.taut.portfolio.child;

import dev.taut.api.Instance;
import dev.taut.api.InvalidInputException;
import dev.taut.engine.UnavailableException;
import dev.taut.problem.Posed;
import dev.taut.problem.Problem;
import dev.taut.solver.Context;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * The child process. It dies when its standard input closes, as it does when the parent is killed.
 */
public final class ChildMain {
  /** An engine that ends this close to its limit is taken to have run out of time. */
  private static final double NEARLY_OUT = 0.1;

  private ChildMain() {}

  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    ChildTask task = ChildTask.read(next(in).body());
    Problem<?> problem =
        Class.forName(task.problemClass()).asSubclass(Problem.class).getConstructor().newInstance();
    run(problem, task, in);
  }

  private static <I extends Instance> void run(
      Problem<I> problem, ChildTask task, BufferedReader in) {
    I instance = problem.fromDocument(task.instance(), Set.of());
    Writer out =
        new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8);
    ChildContext context = new ChildContext(new Posed<>(problem, instance), task, out);
    new Thread(() -> obey(in, context), "taut-parent-listener").start();
    Runtime.getRuntime().addShutdownHook(new Thread(ChildMain::outlastSignal));
    context.send(Message.of(Message.Type.READY));
    context.send(solve(problem, instance, task.solver(), context));
    Runtime.getRuntime().halt(0);
  }

  private static <I extends Instance> Message solve(
      Problem<I> problem, I instance, String name, Context context) {
    try {
      problem.solvers().stream()
          .filter(solver -> solver.name().equals(name))
          .findFirst()
          .orElseThrow()
          .solve(instance, context);
      return Message.of(
          context.secondsLeft() < NEARLY_OUT ? Message.Type.OUT_OF_TIME : Message.Type.FINISHED);
    } catch (UnavailableException missing) {
      return Message.of(Message.Type.UNAVAILABLE, String.valueOf(missing.getMessage()));
    } catch (InvalidInputException refused) {
      return Message.of(Message.Type.FAILED, String.valueOf(refused.getMessage()));
    } catch (RuntimeException | Error fault) {
      return Message.of(Message.Type.FAILED, fault.toString());
    }
  }

  private static void obey(BufferedReader in, ChildContext context) {
    while (true) {
      if (next(in).type() == Message.Type.STOP) {
        context.stop();
      }
    }
  }

  /** Ctrl-C reaches the whole process group. Staying a little lets the parent collect our best. */
  private static void outlastSignal() {
    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(800));
  }

  private static Message next(BufferedReader in) {
    try {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        Optional<Message> message = Message.parse(line);
        if (message.isPresent()) {
          return message.get();
        }
      }
    } catch (IOException parentIsGone) {
      // The same as the end of the stream.
    }
    Runtime.getRuntime().halt(1);
    throw new AssertionError("halt returned");
  }
}
