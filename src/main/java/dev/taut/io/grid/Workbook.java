package dev.taut.io.grid;

import dev.taut.api.InvalidInputException;
import dev.taut.document.Words;
import dev.taut.document.file.InputLimits;
import dev.taut.document.file.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the sheets of an XLSX workbook. */
public final class Workbook {
  private static final int SHEETS = 200;

  private Workbook() {}

  /** Returns the first rows of each visible sheet, or of the one that is asked for. */
  public static List<Grid> previews(Source source, Optional<String> wanted, int rows) {
    return open(
        source,
        workbook -> {
          requireUnpackedSize(source);
          List<Sheet> sheets = workbook.getSheets().toList();
          if (sheets.size() > SHEETS && wanted.isEmpty()) {
            throw new InvalidInputException(
                source.name()
                    + ": there are more than "
                    + SHEETS
                    + " sheets; choose one with --sheet");
          }
          List<Grid> grids = new ArrayList<>();
          for (Sheet sheet :
              wanted.map(name -> List.of(named(source, sheets, name))).orElse(sheets)) {
            if (wanted.isPresent() || sheet.getVisibility() == SheetVisibility.VISIBLE) {
              grids.add(grid(source, sheet, rows));
            }
          }
          return grids;
        });
  }

  /** Returns the whole of a sheet that {@link #previews} gave. */
  public static Grid whole(Source source, Grid preview) {
    return open(
        source,
        workbook ->
            grid(source, workbook.findSheet(preview.sheet()).orElseThrow(), Integer.MAX_VALUE));
  }

  private interface Reading<T> {
    T from(ReadableWorkbook workbook) throws IOException;
  }

  /** The library meets a damaged part with any of a dozen unchecked exceptions. */
  private static <T> T open(Source source, Reading<T> reading) {
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(
            new ByteArrayInputStream(source.bytes()), new ReadingOptions(true, true))) {
      return reading.from(workbook);
    } catch (InvalidInputException ours) {
      throw ours;
    } catch (IOException | RuntimeException damaged) {
      throw new InvalidInputException(
          source.name()
              + ": the file is damaged, or is an archive but no XLSX workbook; save it as XLSX or CSV");
    }
  }

  /**
   * Counts what the parts really unpack to, since the sizes that an archive states may be false.
   */
  private static void requireUnpackedSize(Source source) throws IOException {
    byte[] scratch = new byte[1 << 16];
    long total = 0;
    try (ZipFile archive =
        ZipFile.builder()
            .setSeekableByteChannel(new SeekableInMemoryByteChannel(source.bytes()))
            .get()) {
      for (ZipArchiveEntry part : Collections.list(archive.getEntries())) {
        try (InputStream in = archive.getInputStream(part)) {
          for (int read = in.read(scratch); read > 0; read = in.read(scratch)) {
            total += read;
            if (Math.max(total, part.getSize()) > InputLimits.WORKBOOK_BYTES) {
              throw InputLimits.exceeded(
                  source.name(), InputLimits.WORKBOOK_BYTES >> 20, "MB when unpacked");
            }
          }
        }
      }
    }
  }

  private static Sheet named(Source source, List<Sheet> sheets, String name) {
    return sheets.stream()
        .filter(sheet -> sheet.getName().equals(name))
        .findFirst()
        .or(
            () ->
                sheets.stream()
                    .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(name.strip()))
                    .findFirst())
        .orElseThrow(
            () ->
                new InvalidInputException(
                    source.name()
                        + ": --sheet: there is no sheet "
                        + Words.quote(name)
                        + "; use one of "
                        + sheets.stream()
                            .limit(SHEETS)
                            .map(sheet -> Words.quote(sheet.getName()))
                            .collect(Collectors.joining(", "))));
  }

  private static Grid grid(Source source, Sheet sheet, int rows) throws IOException {
    Grid grid = new Grid(source.name(), sheet.getName(), Grid.NO_SEPARATOR);
    WorkbookCells cells = new WorkbookCells(grid);
    try (Stream<Row> stream = sheet.openStream()) {
      Iterator<Row> rest = stream.iterator();
      while (grid.rows() < rows && rest.hasNext()) {
        cells.add(rest.next());
      }
    }
    return grid;
  }
}
