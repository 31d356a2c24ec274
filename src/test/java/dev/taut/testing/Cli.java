package dev.taut.testing;

import dev.taut.cli.Commands;
import dev.taut.cli.Main;
import dev.taut.cli.Session;
import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Runs the command line inside this JVM. */
public final class Cli {
  private Cli() {}

  /** Runs with nothing on standard input. Each argument is turned to text, so a path will do. */
  public static Outside.Ended run(Object... arguments) {
    return runWithInput(new byte[0], arguments);
  }

  public static Outside.Ended runWithInput(byte[] input, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Session session = new Session(new ByteArrayInputStream(input), out, err, false);
    int exit =
        Commands.run(session, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Outside.Ended(exit, out.toString(), err.toString());
  }

  /** Returns the command that runs the command line in a JVM of its own. */
  public static ProcessBuilder process(Object... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
    return new ProcessBuilder(command);
  }
}
