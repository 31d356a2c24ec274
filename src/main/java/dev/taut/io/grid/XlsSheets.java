package dev.taut.io.grid;

import dev.taut.document.file.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;

/** A workbook in Excel's old binary format. */
final class XlsSheets implements Sheets {
  private final HSSFWorkbook book;

  XlsSheets(Source source) throws IOException {
    book = new HSSFWorkbook(new ByteArrayInputStream(source.bytes()));
  }

  @Override
  public List<Tab> tabs() {
    return IntStream.range(0, book.getNumberOfSheets())
        .mapToObj(
            at ->
                new Tab(
                    book.getSheetName(at), !book.isSheetHidden(at) && !book.isSheetVeryHidden(at)))
        .toList();
  }

  @Override
  public void fill(int sheet, WorkbookCells cells) {
    cells.countDatesFrom1904(book.getInternalWorkbook().isUsing1904DateWindowing());
    book.getSheetAt(sheet)
        .getMergedRegions()
        .forEach(
            range ->
                cells.merge(
                    range.getFirstColumn(), range.getFirstRow() + 1, range.getLastRow() + 1));
    for (Iterator<Row> rows = book.getSheetAt(sheet).iterator();
        rows.hasNext() && !cells.hasEnough(); ) {
      Row row = rows.next();
      row.forEach(cell -> add(cell, cells));
      cells.endRow(row.getRowNum() + 1);
    }
  }

  private static void add(Cell cell, WorkbookCells cells) {
    int column = cell.getColumnIndex();
    switch (cell.getCellType() == CellType.FORMULA
        ? cell.getCachedFormulaResultType()
        : cell.getCellType()) {
      case NUMERIC ->
          cells.number(
              column,
              cell.getNumericCellValue(),
              cell.getCellStyle().getDataFormat(),
              Objects.requireNonNullElse(cell.getCellStyle().getDataFormatString(), ""));
      case STRING ->
          cells.text(column, cell.getStringCellValue(), cell.getCellStyle().getIndention());
      case BOOLEAN -> cells.text(column, Boolean.toString(cell.getBooleanCellValue()));
      case ERROR -> cells.text(column, "#ERROR");
      default -> {}
    }
  }

  @Override
  public void close() throws IOException {
    book.close();
  }
}
