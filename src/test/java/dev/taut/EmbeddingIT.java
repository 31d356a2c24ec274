package dev.taut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.testing.Manual;
import dev.taut.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the manual's Java examples as another Maven project that depends on our artifact. */
class EmbeddingIT {
  private static final String VERSION = "0-embedding-test";
  private static final Pattern CLASS = Pattern.compile("public class (\\w+)");

  private final Path installed =
      Path.of(System.getProperty("taut.repository"), "dev", "taut", "taut", VERSION);

  @BeforeEach
  void install() throws IOException {
    Files.createDirectories(installed);
    Files.copy(
        Path.of("target", "taut.jar"),
        installed.resolve("taut-" + VERSION + ".jar"),
        StandardCopyOption.REPLACE_EXISTING);
    Files.writeString(
        installed.resolve("taut-" + VERSION + ".pom"),
        Files.readString(Path.of("pom.xml")).replaceFirst("<version>[^<]*", "<version>" + VERSION));
  }

  @AfterEach
  void uninstall() throws IOException {
    try (Stream<Path> files = Files.walk(installed)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  @Test
  void theManualsExamplesRunInAnotherProject(@TempDir Path project) throws IOException {
    Path sources = Files.createDirectories(project.resolve("src/main/java"));
    StringBuilder calls = new StringBuilder();
    for (String example : Manual.blocks("docs/library.md", "java")) {
      String name = CLASS.matcher(example).results().findFirst().orElseThrow().group(1);
      Files.writeString(sources.resolve(name + ".java"), example);
      calls.append(name).append(".main(arguments);");
    }
    Files.writeString(
        sources.resolve("All.java"),
        "public class All { public static void main(String[] arguments) throws Exception {"
            + calls
            + "}}");
    String dependency = Manual.blocks("docs/library.md", "xml").get(0);
    assertTrue(dependency.contains(Taut.version()));
    Files.writeString(
        project.resolve("pom.xml"),
        Files.readString(Path.of("src/test/resources/embedding-pom.xml"))
            .replace("<!-- dependency -->", dependency.replace(Taut.version(), VERSION)));

    // The exec plugin has a class loader of its own, so a child cannot lean on java.class.path.
    Outside.Ended ended =
        Outside.run(
            new ProcessBuilder(
                    Outside.require("mvn").toString(),
                    "--batch-mode",
                    "--quiet",
                    "-Dmaven.repo.local=" + System.getProperty("taut.repository"),
                    "compile",
                    "exec:java")
                .directory(project.toFile()));
    assertEquals(0, ended.exit(), ended.toString());
    Manual.blocks("docs/library.md", "text")
        .forEach(printed -> assertTrue(ended.out().contains(printed), ended.out()));
  }
}
