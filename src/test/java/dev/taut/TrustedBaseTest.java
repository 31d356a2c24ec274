package dev.taut;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The trusted code stands on its own: it needs no search, no linear program and no library. */
class TrustedBaseTest {
  private static final Path SOURCES = Path.of("src", "main", "java", "dev", "taut");
  private static final Pattern TRUSTED =
      Pattern.compile("api|model|document|check|problem/[a-z]+(/check)?");

  @Test
  void itCompilesAlone(@TempDir Path classes) throws IOException, URISyntaxException {
    Path annotations =
        Path.of(NullMarked.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-d",
                classes.toString(),
                "-cp",
                annotations.toString()));
    try (Stream<Path> files = Files.walk(SOURCES)) {
      files
          .filter(file -> Files.isRegularFile(file) && isTrusted(file.getParent()))
          .forEach(file -> arguments.add(file.toString()));
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int exit =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, arguments.toArray(new String[0]));
    assertEquals(0, exit, errors.toString(StandardCharsets.UTF_8));
  }

  private static boolean isTrusted(Path folder) {
    return TRUSTED
        .matcher(SOURCES.relativize(folder).toString().replace(File.separatorChar, '/'))
        .matches();
  }
}
