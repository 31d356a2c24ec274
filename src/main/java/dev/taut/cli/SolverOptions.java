package dev.taut.cli;

import dev.taut.portfolio.Guest;
import dev.taut.portfolio.Settings;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** What solve and compare add to a race: the user's programs, and the demand for a proof. */
final class SolverOptions {
  @Option(
      names = "--program",
      paramLabel = "NAME=COMMAND",
      description =
          "Make this shell command a solver. It reads the instance's JSON, and prints one line of JSON for each schedule.")
  private List<String> programs = new ArrayList<>();

  @Option(
      names = "--certify",
      description = "Go on until the certificate alone proves the answer, or time is up.")
  private boolean certify;

  Settings addTo(Settings settings) {
    return settings
        .withGuests(programs.stream().<Guest>map(Guest.Program::parse).toList())
        .withCertify(certify);
  }
}
