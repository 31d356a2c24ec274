package dev.taut.cli;

import java.util.concurrent.CompletableFuture;

/** The entry point of the command line. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Session session = Session.ofProcess();
    // Known before the options are parsed, which takes long enough for a signal to fall into it.
    if (arguments.length > 0 && arguments[0].equals("solve")) {
      session.expectToSolve();
    }
    CompletableFuture<Integer> exit = new CompletableFuture<>();
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> finishAfterSignal(session, exit), "taut-signal"));
    try {
      exit.complete(Commands.run(session, arguments));
    } finally {
      exit.complete(Exit.FAULT);
    }
    System.exit(exit.join());
  }

  /** The JVM runs this on Ctrl-C and SIGTERM. A command that can hand in its work gets to do so. */
  private static void finishAfterSignal(Session session, CompletableFuture<Integer> exit) {
    // The command may end, as on bad input, while the session waits for its instance.
    if (exit.isDone() || session.interrupt() || exit.isDone()) {
      Runtime.getRuntime().halt(exit.join());
    }
    if (session.isSolving()) {
      session.err().println("taut: stopped before the instance was read");
      Runtime.getRuntime().halt(Exit.UNKNOWN);
    }
  }
}
