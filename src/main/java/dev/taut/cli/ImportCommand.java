package dev.taut.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(description = "Not written yet.")
final class ImportCommand implements Callable<Integer> {
  private final Session session;

  ImportCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    session.warn("not written yet");
    return Exit.FAULT;
  }
}
