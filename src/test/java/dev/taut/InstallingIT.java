package dev.taut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.testing.Manual;
import dev.taut.testing.Outside;
import dev.taut.testing.Outside.Ended;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ways in: the README's commands, and the archive. */
class InstallingIT {
  @TempDir private Path folder;

  private Ended shell(String script) {
    Ended ended =
        Outside.run(
            new ProcessBuilder(Outside.require("bash").toString(), "-euo", "pipefail", "-c", script)
                .directory(folder.toFile()));
    assertEquals(0, ended.exit(), script + "\n" + ended);
    return ended;
  }

  @Test
  void theReadmesCommandsWorkThroughALinkInAnotherFolder() throws IOException {
    for (String name : List.of("taut", "instances")) {
      Files.createSymbolicLink(folder.resolve(name), Path.of(name).toAbsolutePath());
    }
    List<String> commands =
        Manual.blocks("README.md", "sh").stream()
            .flatMap(String::lines)
            .filter(line -> line.startsWith("./taut "))
            .toList();
    assertTrue(shell(commands.get(0)).out().startsWith("Optimal schedule"));
    commands.subList(1, commands.size()).forEach(this::shell);
  }

  @Test
  void theArchiveRunsByItselfInAPathWithSpaces() throws IOException {
    String release = "taut-" + Taut.version();
    Files.createSymbolicLink(
        folder.resolve("archive.tar.gz"), Path.of("target", release + ".tar.gz").toAbsolutePath());
    shell(
        "mkdir 'my tools' && tar -xzf archive.tar.gz -C 'my tools' && ln -s 'my tools/"
            + release
            + "/bin/taut' taut");
    Path home = folder.resolve("my tools").resolve(release);
    Ended solved =
        shell(
            "./taut solve 'my tools'/*/instances/multiprocessor/wu-wang.json --solver cp-sat --time-limit 100");
    assertTrue(solved.out().startsWith("Optimal schedule"), solved.toString());
    assertTrue(
        shell("PATH=$PWD:$PATH; set +u; . 'my tools'/*/completion/taut.bash; complete -p taut")
            .out()
            .contains("taut"));
    assertTrue(Files.exists(home.resolve("bin/taut.bat")));
    String notices = Files.readString(home.resolve("THIRD-PARTY.md"));
    try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
      jars.map(jar -> jar.getFileName().toString().replaceAll("-(linux|darwin|win32|\\d).*", ""))
          .forEach(name -> assertTrue(notices.contains("`" + name), name + " has no notice"));
    }
  }
}
