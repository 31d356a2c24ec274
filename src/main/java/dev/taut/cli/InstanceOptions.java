package dev.taut.cli;

import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import dev.taut.io.InstanceReader;
import dev.taut.problem.Posed;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read an instance, and the values that fill in or override its own. */
final class InstanceOptions {
  @Option(names = "--machines", paramLabel = "M", description = "The number of machines.")
  private @Nullable Integer machines;

  @Option(names = "--deadline", paramLabel = "TIME", description = "The deadline.")
  private @Nullable Double deadline;

  Posed<?> read(String file, Session session) {
    ObjBuilder overrides = Node.object();
    Optional.ofNullable(machines)
        .ifPresent(value -> overrides.put("machines", value.doubleValue()));
    Optional.ofNullable(deadline)
        .ifPresent(value -> overrides.put("deadline", value.doubleValue()));
    return InstanceReader.read(Path.of(file), overrides.build());
  }
}
