package dev.taut.document.json;

import dev.taut.api.InvalidInputException;
import dev.taut.document.Node;
import dev.taut.document.Words;
import dev.taut.document.file.InputLimits;
import dev.taut.document.file.Source;
import java.nio.file.Path;

/** Reads a JSON file that is not an instance: a result or a config. */
public final class JsonFile {
  private JsonFile() {}

  /**
   * Reads the file.
   *
   * @throws InvalidInputException if it cannot be read, or is not JSON
   */
  public static Node read(Path file) {
    return read(file, InputLimits.FILE_BYTES);
  }

  /** Reads a result, which may be far larger than its instance. */
  public static Node readResult(Path file) {
    return read(file, InputLimits.RESULT_BYTES);
  }

  private static Node read(Path file, int limit) {
    String name = Words.printable(file.toString());
    return InputLimits.withinMemory(
        name, () -> JsonReader.parse(name, Source.of(file, limit).text(note -> {})));
  }
}
