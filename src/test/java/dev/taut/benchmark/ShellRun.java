package dev.taut.benchmark;

import dev.taut.Taut;
import dev.taut.api.Instance;
import dev.taut.api.Result;
import dev.taut.api.StoppedBy;
import dev.taut.api.Verification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Runs ./taut solve, or the command in TAUT_LAUNCHER, as a user does, and verifies what it writes.
 */
final class ShellRun {
  private static final Pattern RESIDENT = Pattern.compile("VmRSS:\\s+(\\d+) kB");

  private ShellRun() {}

  static Measurement measure(Path file, Instance instance, List<String> options)
      throws IOException, InterruptedException {
    Path output = Files.createTempFile("taut-benchmark", ".json");
    List<String> command =
        new ArrayList<>(
            List.of(System.getenv().getOrDefault("TAUT_LAUNCHER", "./taut").split(" ", -1)));
    command.addAll(List.of("solve", file.toString(), "--json"));
    command.addAll(options);
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    long peak = 0;
    while (!process.waitFor(200, TimeUnit.MILLISECONDS)) {
      peak =
          Math.max(
              peak,
              Stream.concat(Stream.of(process.toHandle()), process.children())
                  .mapToLong(ShellRun::megabytes)
                  .sum());
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    Result result = Taut.readResult(output);
    Files.delete(output);
    Verification verification = Taut.verify(instance, result);
    if (!verification.accepted()) {
      throw new IllegalStateException(file + ": " + verification.findings());
    }
    boolean proved =
        options.contains("--certify")
            ? verification.recheckedWhole()
            : result.stoppedBy() == StoppedBy.PROOF;
    return new Measurement(
        result.objective().orElse(Double.POSITIVE_INFINITY),
        result.bound().orElse(0),
        proved ? 0 : result.gap().orElse(1),
        proved,
        seconds,
        peak);
  }

  private static long megabytes(ProcessHandle process) {
    try {
      Matcher line =
          RESIDENT.matcher(
              Files.readString(Path.of("/proc", Long.toString(process.pid()), "status")));
      return line.find() ? Long.parseLong(line.group(1)) / 1024 : 0;
    } catch (IOException ended) {
      return 0;
    }
  }
}
