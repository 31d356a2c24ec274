package dev.taut.document.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
  @TempDir private Path folder;

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  @Test
  void aWriteThatFailsMidwayLeavesTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("result.json"), "old");
    assertThrows(
        UncheckedIOException.class,
        () ->
            OutputFile.checked("--output", file)
                .write(
                    out -> {
                      out.write("half");
                      out.flush();
                      throw new IOException("No space left on device");
                    }));
    assertEquals("old", Files.readString(file));
    assertEquals(List.of(file), files());
  }

  @Test
  void aLinkStaysALink() throws IOException {
    Path file = Files.writeString(folder.resolve("result.json"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("link.json"), file);
    OutputFile.checked("--output", link).write(out -> out.write("new"));
    assertEquals("new", Files.readString(file));
    assertTrue(Files.isSymbolicLink(link));
  }

  @Test
  void partsThatKilledRunsLeftAreSweptButFreshOnesStay() throws IOException {
    Files.setLastModifiedTime(
        Files.createFile(folder.resolve(".1.taut-part")), FileTime.fromMillis(0));
    Path fresh = Files.createFile(folder.resolve(".2.taut-part"));
    Files.setLastModifiedTime(fresh, FileTime.fromMillis(System.currentTimeMillis() - 3_600_000));
    OutputFile.checked("--output", folder.resolve("result.json"));
    assertEquals(List.of(fresh), files());
  }
}
