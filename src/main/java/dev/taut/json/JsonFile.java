package dev.taut.json;

import dev.taut.api.InvalidInputException;
import dev.taut.document.Node;
import java.io.IOException;
import java.nio.file.Files;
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
    try {
      return JsonReader.parse(file.toString(), Files.readString(file));
    } catch (IOException unreadable) {
      throw new InvalidInputException(
          file + ": it cannot be read (" + unreadable + "); check the path");
    }
  }
}
