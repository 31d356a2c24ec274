package dev.taut.document.file;

import dev.taut.api.InvalidInputException;
import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;

/** A file to write. An existing one is replaced only by a complete new one. */
public final class OutputFile {
  private static final String PART = ".taut-part";

  /** A job on another node may be suspended for hours in the middle of a file. */
  private static final long ABANDONED_MILLIS = TimeUnit.DAYS.toMillis(1);

  /** Writes a file's whole text. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private final Path path;

  private OutputFile(Path path) {
    this.path = path;
  }

  /** Returns the file, with no check. */
  public static OutputFile at(Path path) {
    return new OutputFile(path);
  }

  /**
   * Returns the file after making sure that it can be written.
   *
   * @param flag the option that named it, for a message
   * @param extensions what its name may end in, such as ".json"; with none, anything
   * @throws InvalidInputException if it has another ending, or cannot be written
   */
  public static OutputFile checked(String flag, Path path, String... extensions) {
    OutputFile file = new OutputFile(path);
    String place = flag + " " + path + ": ";
    if (Files.isDirectory(path)) {
      throw new InvalidInputException(place + "it is a folder; name a file");
    }
    if (file.isDevice()) {
      return file;
    }
    if (extensions.length > 0 && Arrays.stream(extensions).noneMatch(file::endsWith)) {
      throw new InvalidInputException(
          place + "its ending does not tell the format; use " + String.join(" or ", extensions));
    }
    try {
      Path target = file.target();
      if (Files.exists(target) && !Files.isWritable(target)) {
        throw new AccessDeniedException(target.toString());
      }
      Path probe = Files.createFile(partOf(target));
      // A file server's clock may differ from ours, and it is the one that dates the files.
      long now = Files.getLastModifiedTime(probe).toMillis();
      Files.delete(probe);
      sweep(target, now);
    } catch (IOException refused) {
      throw new InvalidInputException(
          place + "it cannot be written: " + explain(refused) + "; choose another path");
    }
    return file;
  }

  public Path path() {
    return path;
  }

  public boolean endsWith(String extension) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  /** Returns whether it is a pipe or a device, which can be written but not replaced. */
  public boolean isDevice() {
    return Files.exists(path) && !Files.isRegularFile(path);
  }

  /** Refuses to be the file that the command reads. */
  public OutputFile apartFrom(String input) {
    try {
      if (!input.equals("-")
          && Files.isRegularFile(path)
          && Files.isSameFile(path, Path.of(input))) {
        throw new InvalidInputException(
            path + " is the input, and would be lost; write to another file");
      }
    } catch (IOException noSuchInput) {
      // Reading it gives the better message.
    }
    return this;
  }

  /**
   * Writes the text as UTF-8.
   *
   * @throws UncheckedIOException with a message for the user, if that fails
   */
  public void write(Content content) {
    try {
      if (isDevice()) {
        try (Writer out = Files.newBufferedWriter(path, StandardOpenOption.WRITE)) {
          content.writeTo(out);
        }
      } else {
        replace(target(), content);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(path + " could not be written: " + explain(failure), failure);
    }
  }

  private static void replace(Path target, Content content) throws IOException {
    Path part = partOf(target);
    try {
      try (FileOutputStream bytes = new FileOutputStream(part.toFile());
          Writer out =
              new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8), 1 << 16)) {
        content.writeTo(out);
        out.flush();
        bytes.getFD().sync();
      }
      if (Files.exists(target)
          && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(part, Files.getPosixFilePermissions(target));
      }
      Files.move(part, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    } finally {
      Files.deleteIfExists(part);
    }
  }

  /** A link is followed, so that it stays a link. */
  private Path target() throws IOException {
    return Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
  }

  private static Path partOf(Path target) {
    return target.resolveSibling(
        "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + PART);
  }

  /** Removes the half-written files that killed runs left in the folder. */
  private static void sweep(Path target, long now) {
    try (DirectoryStream<Path> parts =
        Files.newDirectoryStream(target.resolveSibling("."), ".*" + PART)) {
      for (Path part : parts) {
        if (now - Files.getLastModifiedTime(part).toMillis() > ABANDONED_MILLIS) {
          Files.deleteIfExists(part);
        }
      }
    } catch (IOException | DirectoryIteratorException notOurs) {
      // Another user's file, or another run was faster.
    }
  }

  private static String explain(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "its folder does not exist";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    return String.valueOf(
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage());
  }
}
