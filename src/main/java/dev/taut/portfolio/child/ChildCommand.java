package dev.taut.portfolio.child;

import dev.taut.engine.NativeLibraries;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The command that starts a child JVM. */
final class ChildCommand {
  /** A class of each library that an engine needs. */
  private static final List<String> LIBRARIES =
      List.of(
          "com.google.ortools.Loader",
          "com.google.protobuf.TextFormat",
          "tools.jackson.core.JsonParser",
          "org.chocosolver.solver.Model");

  private ChildCommand() {}

  static ProcessBuilder of(Class<?> problem, int megabytes) {
    ProcessBuilder command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UseSerialGC",
            // The work is native: start fast, stay small, and leave no files behind when killed.
            "-XX:TieredStopAtLevel=1",
            "-Xms16m",
            "-Xmx" + megabytes + "m",
            "-XX:-UsePerfData",
            "-XX:+SuppressFatalErrorMessage",
            "-XX:-CreateCoredumpOnCrash",
            "-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"),
            "-Duser.home=" + System.getProperty("user.home"),
            "-cp",
            classPath(problem),
            ChildMain.class.getName());
    // A collector or an agent chosen for the parent would clash with the flags above.
    command
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    return command.redirectErrorStream(true);
  }

  /**
   * Under Maven or in a container, java.class.path lacks us, so ask each class where it is from.
   */
  private static String classPath(Class<?> problem) {
    Set<Path> entries = new LinkedHashSet<>();
    origin(ChildMain.class).ifPresent(entries::add);
    origin(problem).ifPresent(entries::add);
    for (String library : LIBRARIES) {
      try {
        origin(Class.forName(library, false, ChildMain.class.getClassLoader()))
            .ifPresent(entries::add);
      } catch (ClassNotFoundException | LinkageError absent) {
        // The child says so if it needs this one.
      }
    }
    NativeLibraries.jar().ifPresent(entries::add);
    return entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  private static Optional<Path> origin(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    try {
      return source == null || !source.getLocation().getProtocol().equals("file")
          ? Optional.empty()
          : Optional.of(Path.of(source.getLocation().toURI()));
    } catch (URISyntaxException odd) {
      return Optional.of(Path.of(source.getLocation().getPath()));
    }
  }
}
