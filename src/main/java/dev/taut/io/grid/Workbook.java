package dev.taut.io.grid;

import dev.taut.api.InvalidInputException;
import dev.taut.document.Words;
import dev.taut.document.file.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;

/** Reads the sheets of an XLSX or XLS workbook. */
public final class Workbook {
  private static final int SHEETS = 200;

  private Workbook() {}

  /**
   * Returns one whole sheet.
   *
   * @param choice picks it from the first rows of the wanted sheet, or of every visible one
   */
  public static Grid read(
      Source source, Optional<String> wanted, int rows, Function<List<Grid>, Grid> choice) {
    try (Sheets book = CompoundFile.is(source) ? new XlsSheets(source) : new XlsxSheets(source)) {
      List<String> names = book.tabs().stream().map(Sheets.Tab::name).toList();
      if (names.size() > SHEETS && wanted.isEmpty()) {
        throw new InvalidInputException(
            source.name() + ": there are more than " + SHEETS + " sheets; choose one with --sheet");
      }
      int named = wanted.map(name -> find(source, names, name)).orElse(-1);
      List<Grid> previews = new ArrayList<>();
      for (int sheet = 0; sheet < names.size(); sheet++) {
        if (sheet == named || (named < 0 && book.tabs().get(sheet).isVisible())) {
          previews.add(grid(source, book, sheet, rows));
        }
      }
      return grid(source, book, names.indexOf(choice.apply(previews).sheet()), Integer.MAX_VALUE);
    } catch (InvalidInputException ours) {
      throw ours;
    } catch (IOException | XMLStreamException | RuntimeException damaged) {
      throw damaged.getClass().getSimpleName().startsWith("Encrypted")
          ? CompoundFile.locked(source)
          : new InvalidInputException(
              source.name()
                  + ": the file is damaged, or is an archive but no XLSX workbook; save it as XLSX or CSV");
    }
  }

  private static int find(Source source, List<String> names, String wanted) {
    return names.contains(wanted)
        ? names.indexOf(wanted)
        : IntStream.range(0, names.size())
            .filter(at -> names.get(at).strip().equalsIgnoreCase(wanted.strip()))
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        source.name()
                            + ": --sheet: there is no sheet "
                            + Words.quote(wanted)
                            + "; use one of "
                            + names.stream()
                                .limit(SHEETS)
                                .map(Words::quote)
                                .collect(Collectors.joining(", "))));
  }

  private static Grid grid(Source source, Sheets book, int sheet, int rows)
      throws IOException, XMLStreamException {
    Grid grid = new Grid(source.name(), book.tabs().get(sheet).name(), Grid.NO_SEPARATOR);
    book.fill(sheet, new WorkbookCells(grid, rows));
    return grid;
  }
}
