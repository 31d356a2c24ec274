package dev.taut.compare;

import dev.taut.api.InvalidInputException;
import dev.taut.compare.folder.Subject;
import dev.taut.problem.Posed;
import java.io.File;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Supplier;

/** An instance of a campaign. It is read again if need be, so that thousands fit in memory. */
final class InstanceFile {
  private final Subject subject;
  private final Supplier<Posed<?>> reader;
  private SoftReference<Posed<?>> kept;

  /**
   * Reads the file.
   *
   * @param folder the comparison's folder
   * @throws InvalidInputException if it holds no instance
   */
  InstanceFile(Path file, Path folder, RunList.Reading reading) {
    Posed<?> posed = reading.reader().apply(file);
    subject = Subject.of(seenFrom(folder, file), reading.options(), posed);
    kept = new SoftReference<>(posed);
    // A pipe can be read only once.
    reader = Files.isRegularFile(file) ? () -> reading.reader().apply(file) : () -> posed;
  }

  Subject subject() {
    return subject;
  }

  /**
   * Returns the instance as it was when the campaign began.
   *
   * @throws InvalidInputException if that is no longer to be had
   */
  Posed<?> posed() {
    Posed<?> posed = kept.get();
    if (posed == null) {
      posed = reader.get();
      if (!Subject.of(subject.path(), subject.options(), posed).equals(subject)) {
        throw new InvalidInputException(
            subject.fileName() + " changed during the campaign; run the command again");
      }
      kept = new SoftReference<>(posed);
    }
    return posed;
  }

  private static String seenFrom(Path folder, Path file) {
    if (file.equals(InstanceFiles.STANDARD_INPUT)) {
      return "standard input";
    }
    Path from = folder.toAbsolutePath().normalize();
    Path path = Objects.equals(from.getRoot(), file.getRoot()) ? from.relativize(file) : file;
    return path.toString().replace(File.separatorChar, '/');
  }
}
