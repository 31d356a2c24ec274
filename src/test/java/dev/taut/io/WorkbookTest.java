package dev.taut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
  private static final String[] JOBS = {"id,size,duration", "1,2,1.125", "2,1,45000"};

  private static Given given(byte[] book) {
    return new Given(book).with("machines", 4);
  }

  private static Given changed(Consumer<Worksheet> change) {
    return given(Books.of(book -> change.accept(Books.sheet(book, "Jobs", JOBS))));
  }

  /** Replaces the last cell, for what only a spreadsheet program writes. */
  private static Given withCell(String xml) {
    Map<String, String> parts = Books.unzip(Books.of(book -> Books.sheet(book, "Jobs", JOBS)));
    parts.replaceAll((name, part) -> part.replaceFirst("<c r=\"C3\".*?</c>", xml));
    return given(Books.zip(parts));
  }

  @Test
  void takesStoredNumbersAsTheyAre() {
    changed(sheet -> sheet.style(1, 2).format("#,##0.00 [$-407]").set())
        .gives("id", "1 | 2")
        .gives("duration", "1.125 | 45000");
  }

  @Test
  void readsAFormulaByItsSavedValue() {
    withCell("<c r=\"C3\"><f>B2*3</f><v>6</v></c>").gives("duration", "1.125 | 6");
    withCell("<c r=\"C3\"><f>B2*3</f></c>").isRefused("sheet \"Jobs\", row 3", "no saved value");
    withCell("<c r=\"C3\"><f>B2*3</f><v></v></c>").isRefused("no saved value");
    withCell("<c r=\"C3\" t=\"e\"><f>1/0</f><v>#DIV/0!</v></c>").isRefused("#DIV/0!");
  }

  @Test
  void seesDatesAndUnitsInACellsFormat() {
    changed(sheet -> sheet.style(2, 2).format("yyyy-mm-dd").set())
        .isRefused("\"2023-03-15\" is a date");
    changed(sheet -> sheet.style(1, 2).format("[h]:mm").set())
        .isRefused("row 2", "27:00:00", "clock time");
    changed(
            sheet -> {
              sheet.style(1, 2).format("0.0 \"days\"").set();
              sheet.style(2, 2).format("0\\ \"h\"").set();
            })
        .says("times are in days");
  }

  @Test
  void aMergedCellHoldsForEachOfItsRows() {
    new Given(
            Books.of(
                book ->
                    Books.sheet(book, "Plan", "Task,After,Days", "A,,1", "B,A,1", "C,,1")
                        .range(2, 1, 3, 1)
                        .merge()))
        .with("deadline", 9)
        .gives("after", "- | [A] | [A]");
  }

  @Test
  void aCellsIndentShowsAnOutline() {
    new Given(
            Books.of(
                book ->
                    Books.sheet(
                            book, "Plan", "Task,After,Days", "Plan,,1", "Build,Plan,4", "Dig,,4")
                        .style(3, 0)
                        .indent(1)
                        .set()))
        .with("deadline", 9)
        .gives("after", "- | [Plan]")
        .warns("row 3");
  }

  @Test
  void readsStrictXml() {
    Map<String, String> parts = Books.unzip(Books.of(book -> Books.sheet(book, "Jobs", JOBS)));
    parts.replaceAll(
        (name, part) ->
            part.replaceAll(
                "schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006/",
                "purl.oclc.org/ooxml/$1/"));
    given(Books.zip(parts)).gives("id", "1 | 2").gives("duration", "1.125 | 45000");
  }

  @Test
  void readsTheOlderXls() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      HSSFSheet sheet = book.createSheet("Jobs");
      for (int row = 0; row < JOBS.length; row++) {
        HSSFRow cells = sheet.createRow(row);
        String[] texts = JOBS[row].split(",", -1);
        IntStream.range(0, texts.length)
            .forEach(at -> cells.createCell(at).setCellValue(texts[at]));
      }
      sheet.getRow(1).createCell(2).setCellValue(1.125);
      sheet.getRow(2).createCell(2).setCellValue(0.1 + 0.2);
      sheet.getRow(2).getCell(1).setBlank();
      sheet.addMergedRegion(new CellRangeAddress(1, 2, 1, 1));
      book.write(bytes);
    }
    given(bytes.toByteArray()).gives("size", "2 | 2").gives("duration", "1.125 | 0.3");
    given(Arrays.copyOf(bytes.toByteArray(), 1500)).isRefused("damaged");
  }

  @Test
  void findsTheSheetOrAsks() {
    given(
            Books.of(
                book -> {
                  Books.sheet(book, "Cover", "Plan for spring");
                  Books.sheet(book, "Old", "id,size,duration", "x,1,1")
                      .setVisibilityState(VisibilityState.HIDDEN);
                  Books.sheet(book, "Jobs", JOBS);
                }))
        .gives("id", "1 | 2")
        .says("sheet \"Jobs\"");
    byte[] two =
        Books.of(
            book -> {
              Books.sheet(book, "May", JOBS);
              Books.sheet(book, "June", "id,size,duration", "x,1,1");
            });
    given(two).isRefused("--sheet", "\"May\", \"June\"");
    given(two).sheet("june").gives("id", "x");
    given(two).sheet("July").isRefused("no sheet \"July\"");
  }

  @Test
  void readsPastItsPreview() {
    String[] rows =
        Stream.concat(Stream.of(JOBS[0]), IntStream.range(0, 250).mapToObj(job -> job + ",1,2"))
            .toArray(String[]::new);
    assertEquals(
        250, given(Books.of(book -> Books.sheet(book, "Jobs", rows))).read().instance().jobCount());
  }

  @Test
  void refusesOtherArchives() {
    given(Books.zip(Map.of("content.xml", "<a/>"))).isRefused("no XLSX workbook");
    given(Books.of(book -> book.newWorksheet("Jobs"))).isRefused("is empty");
  }

  @Test
  void neverOpensAFileThatAWorkbookNames(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "7");
    Map<String, String> parts = Books.unzip(Books.of(book -> Books.sheet(book, "Jobs", JOBS)));
    parts.replaceAll(
        (name, part) ->
            part.replace(
                    "<worksheet",
                    "<!DOCTYPE w [<!ENTITY x SYSTEM \"" + other.toUri() + "\">]><worksheet")
                .replaceFirst("<v>45000[.0]*<", "<v>&x;<"));
    given(Books.zip(parts)).isRefused("file: ");
  }
}
