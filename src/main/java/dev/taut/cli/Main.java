package dev.taut.cli;

import java.util.concurrent.CompletableFuture;

/** The entry point of the command line. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Session session = Session.ofProcess();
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
    if (exit.isDone() || session.interrupt()) {
      Runtime.getRuntime().halt(exit.join());
    }
    if (session.isSolving()) {
      session.err().println("taut: stopped before the instance was read");
      Runtime.getRuntime().halt(Exit.UNKNOWN);
    }
  }
}
