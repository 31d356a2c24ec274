package dev.taut.io.grid;

import dev.taut.document.Faults;
import dev.taut.document.file.InputLimits;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The trimmed cells of one sheet, without its empty rows. They share one buffer, since a string for
 * each of ten million cells would not fit in a small heap.
 */
public final class Grid {
  /** The separator of a grid that came from a workbook. */
  public static final char NO_SEPARATOR = 0;

  private final String file;
  private final String sheet;
  private final char separator;
  private final StringBuilder letters = new StringBuilder();
  private final BitSet storedAsNumber = new BitSet();
  private int[] cellStart = new int[64];
  private int[] firstCell = new int[16];
  private int[] rowNumber = new int[16];
  private byte[] indents = new byte[64];
  private int cells;
  private int rows;

  Grid(String file, String sheet, char separator) {
    this.file = file;
    this.sheet = sheet;
    this.separator = separator;
  }

  /** Returns how many blanks stood before a cell that starts with a letter. */
  public int indent(int row, int column) {
    return isEmpty(row, column) ? 0 : indents[firstCell[row] + column];
  }

  public String file() {
    return file;
  }

  /** Returns the sheet's name, which is empty for a CSV file. */
  public String sheet() {
    return sheet;
  }

  public char separator() {
    return separator;
  }

  public int rows() {
    return rows;
  }

  /** Returns the number of cells that the file gives this row, empty ones included. */
  public int width(int row) {
    return firstCell[row + 1] - firstCell[row];
  }

  /** Returns the row's number in a spreadsheet. */
  public int number(int row) {
    return rowNumber[row];
  }

  public boolean followsGap(int row) {
    return row > 0 && rowNumber[row] > rowNumber[row - 1] + 1;
  }

  public String cell(int row, int column) {
    int at = firstCell[row] + column;
    return isEmpty(row, column) ? "" : letters.substring(cellStart[at], cellStart[at + 1]);
  }

  public boolean isEmpty(int row, int column) {
    int at = firstCell[row] + column;
    return column < 0 || column >= width(row) || cellStart[at] == cellStart[at + 1];
  }

  /**
   * Returns whether a workbook holds the cell as a number, so that its point is a decimal point.
   */
  public boolean isStoredAsNumber(int row, int column) {
    return column < width(row) && storedAsNumber.get(firstCell[row] + column);
  }

  public List<String> row(int row) {
    return IntStream.range(0, width(row)).mapToObj(column -> cell(row, column)).toList();
  }

  /** Returns a column's name in a spreadsheet: A, B, ..., Z, AA. */
  public static String letter(int column) {
    return (column < 26 ? "" : letter(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  void add(String text, boolean isNumber) {
    if (cells - firstCell[rows] >= InputLimits.COLUMNS) {
      throw InputLimits.exceeded(file, InputLimits.COLUMNS, "columns");
    }
    if (cells >= InputLimits.CELLS) {
      throw InputLimits.exceeded(file, InputLimits.CELLS, "cells");
    }
    if (letters.length() + text.length() > InputLimits.FILE_BYTES) {
      throw InputLimits.exceeded(file, InputLimits.FILE_BYTES, "characters");
    }
    if (cells + 1 == cellStart.length) {
      cellStart = Arrays.copyOf(cellStart, cells + cells / 2);
      indents = Arrays.copyOf(indents, cellStart.length);
    }
    String trimmed = trim(text);
    boolean isWord = !trimmed.isEmpty() && Character.isLetter(trimmed.charAt(0));
    indents[cells] =
        (byte) (isWord ? Math.min(Byte.MAX_VALUE, text.indexOf(trimmed.charAt(0))) : 0);
    letters.append(trimmed);
    storedAsNumber.set(cells, isNumber);
    cellStart[++cells] = letters.length();
  }

  void endRow(int number) {
    if (cellStart[firstCell[rows]] == letters.length()) {
      cells = firstCell[rows];
      return;
    }
    if (rows >= InputLimits.ROWS) {
      throw InputLimits.exceeded(file, Faults.MAX_JOBS, "rows");
    }
    if (rows + 1 == firstCell.length) {
      firstCell = Arrays.copyOf(firstCell, 2 * rows);
      rowNumber = Arrays.copyOf(rowNumber, 2 * rows);
    }
    rowNumber[rows] = number;
    firstCell[++rows] = cells;
  }

  /** Removes the last row. */
  void dropRow() {
    cells = firstCell[--rows];
  }

  /** Strips blanks, with the no-break and zero-width ones that come from pasting. */
  public static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isBlank(text.charAt(from))) {
      from++;
    }
    while (to > from && isBlank(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  private static boolean isBlank(char letter) {
    return Character.isWhitespace(letter)
        || (letter > 127
            && (Character.isSpaceChar(letter) || letter == '\u200b' || letter == '\uFEFF'));
  }
}
