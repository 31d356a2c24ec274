package dev.taut.io.grid;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/** An open workbook of either format. */
interface Sheets extends Closeable {
  /** A sheet, and whether its user sees it. */
  record Tab(String name, boolean isVisible) {}

  List<Tab> tabs();

  /** Adds a sheet's rows until the cells have enough. */
  void fill(int sheet, WorkbookCells cells) throws IOException, XMLStreamException;
}
