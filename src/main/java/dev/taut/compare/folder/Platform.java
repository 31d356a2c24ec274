package dev.taut.compare.folder;

import com.sun.management.OperatingSystemMXBean;
import dev.taut.catalog.Version;
import dev.taut.document.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;

/**
 * What a run ran on. It is recorded and reported, but is no part of a run's identity.
 *
 * @param software the versions of Taut, its engines and Java
 * @param hardware the processor, cores, memory and operating system
 * @param host the machine's name, or the empty string
 */
public record Platform(String software, String hardware, String host) {
  public static Platform current() {
    String software =
        String.format(
            Locale.ROOT,
            "Taut %s, OR-Tools %s, Choco %s, Java %s",
            Version.current(),
            version("/META-INF/maven/com.google.ortools/ortools-java/pom.properties"),
            version("/META-INF/maven/org.choco-solver/choco-solver/pom.properties"),
            System.getProperty("java.version"));
    String hardware =
        linuxFact("/proc/cpuinfo", "model name")
                .or(() -> Optional.ofNullable(System.getenv("PROCESSOR_IDENTIFIER")))
                .orElse("unnamed processor")
            + ", "
            + Words.count(Runtime.getRuntime().availableProcessors(), "core")
            + memory()
            + ", "
            + System.getProperty("os.name")
            + " "
            + System.getProperty("os.arch");
    // InetAddress would ask a name server, which can take many seconds.
    String host =
        linuxFact("/proc/sys/kernel/hostname", "")
            .or(() -> Optional.ofNullable(System.getenv("COMPUTERNAME")))
            .orElse("");
    return new Platform(software, hardware, host);
  }

  private static String memory() {
    return ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system
        ? ", " + Math.round(system.getTotalMemorySize() / 0x1p30) + " GiB"
        : "";
  }

  private static String version(String resource) {
    Properties properties = new Properties();
    try (InputStream in = Platform.class.getResourceAsStream(resource)) {
      if (in != null) {
        properties.load(in);
      }
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
    return properties.getProperty("version", "unknown");
  }

  /** Returns the value on the first line that has this label, if the file exists. */
  private static Optional<String> linuxFact(String file, String label) {
    try {
      return Files.readAllLines(Path.of(file)).stream()
          .filter(line -> line.startsWith(label))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst();
    } catch (IOException notLinux) {
      return Optional.empty();
    }
  }
}
