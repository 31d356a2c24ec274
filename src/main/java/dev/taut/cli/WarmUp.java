package dev.taut.cli;

import dev.taut.catalog.Problems;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/**
 * Runs the usual commands once. The launcher records the classes that this loads in an archive,
 * from which later runs start about twice as fast.
 */
public final class WarmUp {
  private static final String TABLE = "task,duration,crash time,after\na,3,2,\nb,2,1,a\n";

  private WarmUp() {}

  public static void main(String[] arguments) {
    for (String problem : Problems.names()) {
      String instance = run("", "generate", problem, "--jobs", "14");
      run(instance, "solve", "-", "--time-limit", "0.1");
      run(instance, "solve", "-", "--time-limit", "0.1", "--json");
    }
    run(TABLE, "solve", "-", "--deadline", "4");
    System.exit(Exit.OK);
  }

  private static String run(String input, String... arguments) {
    StringWriter out = new StringWriter();
    InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    Commands.run(new Session(in, out, Writer.nullWriter(), true), arguments);
    return out.toString();
  }
}
