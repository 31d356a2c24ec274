package dev.taut.compare.folder;

import dev.taut.document.json.JsonWriter;
import dev.taut.problem.Posed;

/**
 * The instance that a run solved, and where it came from.
 *
 * @param path the file as seen from the comparison's folder, with forward slashes
 * @param options the options that filled in or overrode the file's values
 * @param fingerprint a hash of the instance as it was read, whatever the file's layout
 */
public record Subject(String path, String options, String problem, int jobs, String fingerprint) {
  public static Subject of(String path, String options, Posed<?> posed) {
    return new Subject(
        path,
        options,
        posed.problem().name(),
        posed.instance().jobCount(),
        Names.hash(JsonWriter.line(posed.document())));
  }

  public String fileName() {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** Returns what identifies the instance. Moving its file does not change that. */
  public String key() {
    return fileName() + "/" + fingerprint;
  }
}
