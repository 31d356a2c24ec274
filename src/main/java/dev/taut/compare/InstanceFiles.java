package dev.taut.compare;

import dev.taut.api.InvalidInputException;
import dev.taut.compare.folder.ComparisonFolder;
import dev.taut.document.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the instances among the files and folders that a user names. */
public final class InstanceFiles {
  public static final Path STANDARD_INPUT = Path.of("-");

  /** What often lies beside instances. */
  private static final Pattern NO_INSTANCE =
      Pattern.compile(
          "(?i)(\\.|~\\$|readme|licen[cs]e).*|expected\\.csv|.*\\.(md|html|pdf|tex|lp|mps|sol|sh|py|log)");

  private InstanceFiles() {}

  /**
   * Returns absolute paths, each once, in an order that every shard agrees on.
   *
   * @throws InvalidInputException if a folder cannot be listed, or there is no file at all
   */
  public static List<Path> find(List<Path> named) {
    Set<Path> files = new TreeSet<>();
    for (Path path : named) {
      if (path.equals(STANDARD_INPUT)) {
        files.add(path);
      } else if (Files.isDirectory(path)) {
        gather(path.toAbsolutePath().normalize(), files, new HashSet<>());
      } else {
        files.add(path.toAbsolutePath().normalize());
      }
    }
    if (files.isEmpty() && !named.isEmpty()) {
      throw new InvalidInputException(
          Words.printable(named.get(0).toString())
              + ": the folder holds no instance; name files, or a folder of them");
    }
    return List.copyOf(files);
  }

  private static void gather(Path folder, Set<Path> files, Set<Path> visited) {
    try (Stream<Path> entries = Files.list(folder)) {
      if (!visited.add(folder.toRealPath())) {
        return;
      }
      for (Path entry : entries.sorted().toList()) {
        if (NO_INSTANCE.matcher(String.valueOf(entry.getFileName())).matches()
            || ComparisonFolder.owns(entry)) {
          continue;
        }
        if (Files.isDirectory(entry)) {
          gather(entry, files, visited);
        } else {
          files.add(entry);
        }
      }
    } catch (IOException | UncheckedIOException unreadable) {
      throw new InvalidInputException(
          Words.printable(folder.toString())
              + ": the folder cannot be listed; check its permissions");
    }
  }
}
