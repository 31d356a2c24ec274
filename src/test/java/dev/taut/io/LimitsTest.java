package dev.taut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.InvalidInputException;
import dev.taut.document.Faults;
import dev.taut.document.Node;
import dev.taut.document.file.InputLimits;
import dev.taut.document.file.Source;
import dev.taut.io.result.ResultDocument;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
  @Test
  void aLargeFileIsRefusedUnread(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("large.csv");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(InputLimits.FILE_BYTES + 1L);
    }
    assertTrue(
        assertThrows(InvalidInputException.class, () -> InstanceReader.read(file))
            .getMessage()
            .contains("more than 256 MB"));
  }

  @Test
  void aResultHasItsOwnLimit(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("result.json");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(InputLimits.RESULT_BYTES + 1L);
    }
    assertTrue(
        assertThrows(InvalidInputException.class, () -> ResultDocument.read(file))
            .getMessage()
            .contains("more than 2,000 MB"));
  }

  @Test
  void theLimitHoldsAfterUnpacking(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("log.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(new byte[3 << 20]);
    }
    assertEquals(3 << 20, Source.of(file, 3 << 20).bytes().length);
    assertTrue(
        assertThrows(InvalidInputException.class, () -> Source.of(file, 2 << 20))
            .getMessage()
            .contains("more than 2 MB when unpacked"));
  }

  @Test
  void tooManyJobsOrColumnsAreRefused() {
    Given.text("{\"problem\": \"windows\", \"jobs\": [" + "{},".repeat(Faults.MAX_JOBS) + "{}]}")
        .isRefused("more than 2,000,000 jobs");
    Given.text("x\n".repeat(InputLimits.ROWS + 1)).isRefused("more than 2,000,000 rows");
    Given.text("x,".repeat(InputLimits.COLUMNS + 1)).isRefused("more than 16,384 columns");
  }

  @Test
  void runningOutOfMemoryIsARefusal() {
    Supplier<Node> reader =
        () -> {
          throw new OutOfMemoryError();
        };
    assertTrue(
        assertThrows(InvalidInputException.class, () -> InputLimits.withinMemory("f", reader))
            .getMessage()
            .contains("TAUT_JAVA_OPTS=-Xmx"));
  }
}
