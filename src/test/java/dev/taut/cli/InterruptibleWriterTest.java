package dev.taut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.taut.document.file.OutputFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class InterruptibleWriterTest {
  @Test
  void anInterruptedWriteKeepsTheOldFileAndLeavesNoPart(@TempDir Path folder) throws IOException {
    Path path = folder.resolve("result.json");
    OutputFile file = OutputFile.at(path);
    file.write(whole -> new InterruptibleWriter(whole).write("old"));
    try {
      assertThrows(UncheckedIOException.class, () -> file.write(whole -> interruptMidway(whole)));
    } finally {
      Thread.interrupted();
    }
    assertEquals("old", Files.readString(path));
    try (Stream<Path> left = Files.list(folder)) {
      assertEquals(List.of(path), left.toList());
    }
  }

  private static void interruptMidway(Writer whole) throws IOException {
    Writer out = new InterruptibleWriter(whole);
    out.write("ne");
    Thread.currentThread().interrupt();
    out.write("w");
  }
}
