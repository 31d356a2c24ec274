package dev.taut.document.file;

import dev.taut.api.InvalidInputException;
import dev.taut.document.Words;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/**
 * The content of a file, with gzip undone.
 *
 * @param name what a message calls it
 */
public record Source(String name, byte[] bytes) {
  private static final int CHUNK = 1 << 18;

  /** Reads a file, which may be a pipe. */
  public static Source of(Path file) {
    return of(file, InputLimits.FILE_BYTES);
  }

  /** Reads a file of at most this many bytes. */
  public static Source of(Path file, int limit) {
    String name = Words.printable(file.toString());
    if (Files.isDirectory(file)) {
      throw new InvalidInputException(name + ": this is a folder; name a file in it");
    }
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) > limit) {
        throw tooLarge(name, limit, "MB");
      }
      return of(name, in, limit);
    } catch (NoSuchFileException missing) {
      throw new InvalidInputException(name + ": there is no such file; check the path");
    } catch (AccessDeniedException denied) {
      throw new InvalidInputException(name + ": the file may not be read; check its permissions");
    } catch (IOException failure) {
      throw unreadable(name, failure);
    }
  }

  /** Reads a stream to its end, and leaves it open. */
  public static Source of(String name, InputStream in) {
    return of(name, in, InputLimits.FILE_BYTES);
  }

  private static Source of(String name, InputStream in, int limit) {
    return InputLimits.withinMemory(
        name,
        () -> {
          try {
            Source source = new Source(name, readAll(name, in, limit, "MB"));
            return source.startsWith(0x1f, 0x8b) ? source.unpacked(limit) : source;
          } catch (IOException failure) {
            throw unreadable(name, failure);
          }
        });
  }

  public boolean startsWith(int... signature) {
    return bytes.length >= signature.length
        && IntStream.range(0, signature.length).allMatch(at -> (bytes[at] & 0xff) == signature[at]);
  }

  /** Returns the text, and tells the listener if its encoding had to be assumed. */
  public String text(Consumer<String> notes) {
    return InputLimits.withinMemory(name, () -> TextDecoder.decode(this, notes));
  }

  /** Returns the same text as UTF-8, given its character set. */
  public Source from(Charset charset) {
    try {
      return new Source(
          name,
          charset
              .newDecoder()
              .decode(ByteBuffer.wrap(bytes))
              .toString()
              .getBytes(StandardCharsets.UTF_8));
    } catch (CharacterCodingException wrong) {
      throw new InvalidInputException(
          name
              + ": --encoding: the file is not valid "
              + charset
              + " text; name another, or save it as UTF-8");
    }
  }

  private Source unpacked(int limit) {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes), CHUNK)) {
      return new Source(name, readAll(name, in, limit, "MB when unpacked"));
    } catch (IOException damaged) {
      throw new InvalidInputException(
          name + ": the gzip data is damaged or cut short; copy the file again");
    }
  }

  /** Joins the chunks only at the end, so that a refusal needs no more memory than the limit. */
  private static byte[] readAll(String name, InputStream in, int limit, String measure)
      throws IOException {
    List<byte[]> chunks = new ArrayList<>();
    int size = 0;
    for (byte[] chunk = in.readNBytes(CHUNK); chunk.length > 0; chunk = in.readNBytes(CHUNK)) {
      chunks.add(chunk);
      size += chunk.length;
      if (size > limit) {
        throw tooLarge(name, limit, measure);
      }
    }
    ByteBuffer all = ByteBuffer.wrap(new byte[size]);
    chunks.forEach(all::put);
    return all.array();
  }

  private static InvalidInputException tooLarge(String name, int limit, String measure) {
    return InputLimits.exceeded(name, limit >> 20, measure);
  }

  private static InvalidInputException unreadable(String name, IOException failure) {
    return new InvalidInputException(
        name + ": the file cannot be read (" + failure.getMessage() + "); check the path");
  }
}
