package dev.taut.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Programs from outside the project. A test that needs a missing one is skipped. */
public final class Outside {
  private static final Pattern CBC_OPTIMUM =
      Pattern.compile("^Optimal - objective value\\s+(\\S+)");
  private static final Pattern GLPSOL_STATUS =
      Pattern.compile("(?m)^s (?:mip \\d+ \\d+ o|bas \\d+ \\d+ f f) (\\S+)");

  private Outside() {}

  /** What a program did. */
  public record Ended(int exit, String out, String err) {}

  /** Returns the path of the program, or skips the test. */
  public static Path require(String program) {
    Optional<Path> found =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv().getOrDefault("PATH", ""))
            .map(folder -> Path.of(folder, program))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(found.isPresent(), program + " is not installed");
    return found.get();
  }

  /** Runs a command to its end. */
  public static Ended run(ProcessBuilder command) {
    try {
      Path out = Files.createTempFile("outside", ".out");
      Path err = Files.createTempFile("outside", ".err");
      Process process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      try {
        process.getOutputStream().close();
        assertTrue(process.waitFor(240, TimeUnit.SECONDS), () -> command.command() + " hangs");
        return new Ended(process.exitValue(), Files.readString(out), Files.readString(err));
      } finally {
        process.destroyForcibly();
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException | InterruptedException failure) {
      throw new AssertionError(command.command() + " did not run", failure);
    }
  }

  /** Returns cbc's optimum of a model file, or positive infinity; it writes FILE.cbc beside it. */
  public static double cbc(Path model) throws IOException {
    Path solution = Path.of(model + ".cbc");
    Ended ended =
        run(
            new ProcessBuilder(
                require("cbc").toString(),
                model.toString(),
                "ratio",
                "0",
                "allow",
                "0",
                "increment",
                "0",
                "solve",
                "solu",
                solution.toString()));
    assertTrue(Files.exists(solution), ended.out());
    return optimum(CBC_OPTIMUM, solution);
  }

  /** Returns glpsol's optimum of a model file, or positive infinity; it writes FILE.glpk too. */
  public static double glpsol(Path model) throws IOException {
    Path solution = Path.of(model + ".glpk");
    String format = model.toString().endsWith(".lp") ? "--lp" : "--freemps";
    Ended ended =
        run(
            new ProcessBuilder(
                require("glpsol").toString(), format, model.toString(), "-w", solution.toString()));
    assertEquals(0, ended.exit(), ended.out());
    return optimum(GLPSOL_STATUS, solution);
  }

  private static double optimum(Pattern line, Path solution) throws IOException {
    Matcher matcher = line.matcher(Files.readString(solution));
    return matcher.find() ? Double.parseDouble(matcher.group(1)) : Double.POSITIVE_INFINITY;
  }
}
