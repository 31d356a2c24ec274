package dev.taut.document.file;

import dev.taut.api.InvalidInputException;
import dev.taut.document.Faults;
import java.util.Locale;
import java.util.function.Supplier;

/** The limits on what is read, set well above real use. {@link Faults} has those on values. */
public final class InputLimits {
  /** The most bytes in a file, also after gzip is undone. */
  public static final int FILE_BYTES = 256 << 20;

  /** The most bytes in a result, which names every machine of every job. */
  public static final int RESULT_BYTES = 2000 << 20;

  /** The most bytes in the unpacked parts of a workbook. */
  public static final int WORKBOOK_BYTES = 768 << 20;

  /** The most rows in a table: every job, and some room for titles and notes. */
  public static final int ROWS = Faults.MAX_JOBS + 10_000;

  public static final int COLUMNS = 16_384;
  public static final int CELLS = 40_000_000;

  private InputLimits() {}

  /** Returns the refusal of a file that has more of something than the limit. */
  public static InvalidInputException exceeded(String file, int limit, String things) {
    return new InvalidInputException(
        String.format(
            Locale.ROOT,
            "%s: there are more than %,d %s, which is the limit; split the file, or leave out what is not needed",
            file,
            limit,
            things));
  }

  /** Runs a reader, and refuses the file if it is within the limits and still does not fit. */
  public static <T> T withinMemory(String file, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (OutOfMemoryError full) {
      throw new InvalidInputException(
          file
              + ": the file is too large for Java's "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB of memory; split it, or allow more with TAUT_JAVA_OPTS=-Xmx4g");
    }
  }
}
