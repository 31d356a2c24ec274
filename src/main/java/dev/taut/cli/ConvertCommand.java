package dev.taut.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(description = "Not written yet.")
final class ConvertCommand implements Callable<Integer> {
  private final Session session;

  ConvertCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    session.warn("not written yet");
    return Exit.FAULT;
  }
}
