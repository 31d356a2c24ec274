package dev.taut.io.grid;

import dev.taut.document.Numbers;
import dev.taut.document.file.InputLimits;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;

/** Turns a workbook's cells into text that keeps what their formats say: a date, or a unit. */
final class WorkbookCells {
  private static final Pattern LITERAL =
      Pattern.compile(
          "\"[^\"]*+\"|\\\\.|[_*].|\\[(?![hms]++])[^\\]]*+]|General", Pattern.CASE_INSENSITIVE);
  private static final Pattern DATE_PART = Pattern.compile("[ymdhs]");
  private static final Pattern SUFFIX =
      Pattern.compile("(?:[0#]|General)((?:\"[^\"]*+\"|\\\\.| )++)(?:;|$)");
  private static final Pattern SYMBOL = Pattern.compile("\\[\\$(\\p{Sc})|(?<!\\[)(\\p{Sc})");
  private static final String DATE = "date";
  private static final String CLOCK = "clock";
  private static final String PERCENT = "%";
  private static final double LAST_DATE = 3e6;

  private final Grid grid;
  private final Map<String, String> meanings = new HashMap<>();

  /** The library makes room for every cell up to a row's last, even if that is only coloured. */
  private long spanned;

  WorkbookCells(Grid grid) {
    this.grid = grid;
  }

  void add(Row row) {
    int width = row.getCellCount();
    spanned += width;
    if (spanned > 10L * InputLimits.CELLS) {
      throw InputLimits.exceeded(grid.file(), InputLimits.CELLS, "cells");
    }
    while (width > 0
        && (row.getCell(width - 1) == null || row.getCell(width - 1).getType() == CellType.EMPTY)) {
      width--;
    }
    for (int column = 0; column < width; column++) {
      Cell cell = row.getCell(column);
      grid.add(
          cell == null ? "" : text(cell), cell != null && cell.getValue() instanceof BigDecimal);
    }
    grid.endRow(row.getRowNum());
  }

  private String text(Cell cell) {
    if (cell.getValue() instanceof BigDecimal number) {
      String meaning = meaning(cell);
      double value = number.doubleValue();
      if (meaning.equals(DATE) && value >= 1 && value < LAST_DATE) {
        return cell.asDate().toString().replace("T00:00", "").replace('T', ' ');
      }
      if (meaning.equals(PERCENT)) {
        return Numbers.brief(100 * value) + PERCENT;
      }
      return meaning.equals(DATE) || meaning.equals(CLOCK)
          ? clock(value)
          : Numbers.exact(value) + meaning;
    }
    if (cell.getValue() == null && cell.getFormula() != null && cell.getType() != CellType.ERROR) {
      return "=" + cell.getFormula();
    }
    return cell.getType() == CellType.ERROR
        ? Objects.requireNonNullElse(cell.getRawValue(), "#ERROR")
        : cell.getText();
  }

  private String meaning(Cell cell) {
    Integer id = cell.getDataFormatId();
    // The built-in formats of dates and times, which a workbook does not spell out.
    if (id != null && ((id >= 18 && id <= 21) || (id >= 45 && id <= 47))) {
      return CLOCK;
    }
    if (id != null
        && ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58))) {
      return DATE;
    }
    if (id != null && (id == 9 || id == 10)) {
      return PERCENT;
    }
    String format = cell.getDataFormatString();
    return format == null || format.length() > 255
        ? ""
        : meanings.computeIfAbsent(format, WorkbookCells::meaningOf);
  }

  private static String meaningOf(String format) {
    String codes = LITERAL.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
    if (DATE_PART.matcher(codes).find()) {
      return codes.contains(":") && !codes.contains("d") ? CLOCK : DATE;
    }
    if (codes.contains(PERCENT)) {
      return PERCENT;
    }
    Matcher symbol = SYMBOL.matcher(format);
    if (symbol.find()) {
      return " " + Objects.requireNonNullElse(symbol.group(1), symbol.group(2));
    }
    Matcher suffix = SUFFIX.matcher(format);
    return suffix.find()
        ? TimeUnits.of(suffix.group(1).replaceAll("[\"\\\\]", "").strip())
            .map(unit -> " " + unit)
            .orElse("")
        : "";
  }

  private static String clock(double days) {
    long seconds = Math.round(days * Duration.ofDays(1).toSeconds());
    return String.format(
        Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }
}
