package dev.taut.io.grid;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.Writer;
import java.util.stream.Stream;

/** Writes CSV that a spreadsheet opens with every name still text, and undoes that on reading. */
public final class CsvText {
  private static final String FORMULA_STARTS = "=+-@'\t\r";

  private CsvText() {}

  /** Returns a writer that the caller must flush. It also quotes what other locales split on. */
  public static CsvWriter writer(Writer out) {
    return CsvWriter.builder()
        .quoteStrategy(
            new QuoteStrategy() {
              @Override
              public boolean quoteValue(int line, int column, String value) {
                return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
              }
            })
        .build(out);
  }

  /** Starts the file with a byte-order mark if it needs one: Excel takes UTF-8 only with it. */
  public static void markEncoding(Stream<String> texts, Writer out) throws IOException {
    if (texts.anyMatch(text -> text.chars().anyMatch(letter -> letter > 127))) {
      out.write('\uFEFF');
    }
  }

  /** Puts an apostrophe before text that a spreadsheet would run as a formula. */
  public static String guard(String text) {
    return startsFormula(text) ? "'" + text : text;
  }

  /** Removes the apostrophe that marks a formula's start, or a number, as text. */
  public static String unguard(String cell) {
    boolean guarded =
        cell.length() > 1
            && cell.charAt(0) == '\''
            && (startsFormula(cell.substring(1)) || Character.isDigit(cell.charAt(1)));
    return guarded ? cell.substring(1) : cell;
  }

  private static boolean startsFormula(String text) {
    String start = text.startsWith(" ") ? text.stripLeading() : text;
    return !start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0;
  }
}
