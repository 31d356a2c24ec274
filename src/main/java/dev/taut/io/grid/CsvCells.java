package dev.taut.io.grid;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.taut.api.InvalidInputException;
import dev.taut.document.file.InputLimits;
import java.io.IOException;
import java.util.Iterator;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Splits CSV or TSV text into cells. */
public final class CsvCells {
  private static final String SEPARATORS = ",;\t|";
  private static final Pattern DECLARATION =
      Pattern.compile("\"?sep=([,;\t|:~^ ])\"?[,;\t]*+(?:\r\n|\r|\n)", Pattern.CASE_INSENSITIVE);
  private static final Pattern RULED =
      Pattern.compile("[^\\n,;\\t|]++\\n(-{2,}+(?: ++-{2,}+)++) *+\\r?\\n");
  private static final int SAMPLE = 1 << 15;

  /** FastCSV lets an unclosed quote swallow the rest in silence, so this last row must come out. */
  private static final String END = "\0";

  private CsvCells() {}

  /**
   * Reads the text with the separator that its {@code sep=} line declares, or else with the one
   * that gives the most known headers, or else the most cells.
   */
  public static Grid read(String file, String text, ToIntFunction<Grid> knownHeaders) {
    Matcher ruled = RULED.matcher(text);
    if (ruled.lookingAt()) {
      return aligned(file, text, ruled.group(1));
    }
    Matcher declared = DECLARATION.matcher(text);
    boolean isDeclared = declared.lookingAt();
    char separator = isDeclared ? declared.group(1).charAt(0) : detect(file, text, knownHeaders);
    Grid grid = new Grid(file, "", separator);
    String body = isDeclared ? "\n" + text.substring(declared.end()) : text;
    int records = fill(grid, body + "\n" + END);
    if (grid.rows() == 0 || !grid.cell(grid.rows() - 1, 0).equals(END)) {
      throw new InvalidInputException(
          file
              + ": row "
              + Math.max(1, records)
              + ": a quote is not closed where its cell ends, or the row is too long;"
              + " close the quote, and write a quote inside a cell as two");
    }
    grid.dropRow();
    return grid;
  }

  /**
   * Reads columns that a line of dashes marks out below the headers, as Slurm's sacct prints them.
   */
  private static Grid aligned(String file, String text, String rule) {
    int[] starts =
        Pattern.compile("-+").matcher(rule).results().mapToInt(MatchResult::start).toArray();
    Grid grid = new Grid(file, "", Grid.NO_SEPARATOR);
    Iterator<String> lines = text.lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      String line = lines.next();
      for (int column = 0;
          number != 2 && column < starts.length && starts[column] < line.length();
          column++) {
        grid.add(
            line.substring(
                    starts[column],
                    column + 1 < starts.length
                        ? Math.min(line.length(), starts[column + 1])
                        : line.length())
                .strip(),
            false);
      }
      grid.endRow(number);
    }
    return grid;
  }

  private static char detect(String file, String text, ToIntFunction<Grid> knownHeaders) {
    String sample = text.substring(0, Math.min(text.length(), SAMPLE));
    char best = ',';
    long bestScore = -1;
    for (int at = 0; at < SEPARATORS.length(); at++) {
      char separator = SEPARATORS.charAt(at);
      if (sample.indexOf(separator) >= 0) {
        Grid grid = new Grid(file, "", separator);
        fill(grid, sample);
        long score = (long) knownHeaders.applyAsInt(grid) * SAMPLE + alignedCells(grid);
        if (score > bestScore) {
          bestScore = score;
          best = separator;
        }
      }
    }
    return best;
  }

  private static int alignedCells(Grid grid) {
    return IntStream.range(1, grid.rows())
        .filter(row -> grid.width(row) == grid.width(row - 1))
        .map(row -> grid.width(row) - 1)
        .sum();
  }

  /** Returns the number of the row at which reading ended. */
  private static int fill(Grid grid, String text) {
    int number = 0;
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(grid.separator())
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(text.contains(" \"") || text.contains("\" "))
            .ofCsvRecord(text)) {
      for (CsvRecord row : reader) {
        for (int column = 0; column < row.getFieldCount(); column++) {
          grid.add(row.getField(column), false);
        }
        grid.endRow(++number);
      }
      return number;
    } catch (CsvParseException | IOException malformed) {
      if (malformed.getCause() instanceof OutOfMemoryError full) {
        throw full;
      }
      if ((malformed + " " + malformed.getCause()).contains(InputLimits.COLUMNS + " fields")) {
        throw InputLimits.exceeded(grid.file(), InputLimits.COLUMNS, "columns");
      }
      return number + 1;
    }
  }
}
