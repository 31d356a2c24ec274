package dev.taut.io.grid;

import dev.taut.document.file.InputLimits;
import dev.taut.document.file.SafeXml;
import dev.taut.document.file.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;

/**
 * An XLSX workbook, transitional or strict. It is read from its XML, since the streaming libraries
 * miss merged cells, ISO dates and escapes, and the others need many times a sheet's size in
 * memory.
 */
final class XlsxSheets implements Sheets {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final String file;
  private final ZipFile archive;
  private final List<Tab> tabs = new ArrayList<>();
  private final List<String> parts = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();
  private final List<Integer> styles = new ArrayList<>();
  private final Map<Integer, String> formats = new HashMap<>();
  private final Map<Integer, Integer> indents = new HashMap<>();
  private boolean from1904;
  private boolean awaitsCalculation;

  XlsxSheets(Source source) throws IOException, XMLStreamException {
    file = source.name();
    archive =
        ZipFile.builder()
            .setSeekableByteChannel(new SeekableInMemoryByteChannel(source.bytes()))
            .get();
    requireUnpackedSize();
    String book = Objects.requireNonNull(related("").get("officeDocument"));
    Map<String, String> related = related(book);
    read(
        book,
        element -> {
          switch (element.getLocalName()) {
            case "workbookPr" -> from1904 |= isSet(element, "date1904");
            case "calcPr" -> awaitsCalculation = isSet(element, "fullCalcOnLoad");
            case "sheet" -> {
              tabs.add(
                  new Tab(
                      SafeXml.attribute(element, "name"),
                      SafeXml.attribute(element, "state").matches("|visible")));
              parts.add(Objects.requireNonNull(related.get(SafeXml.attribute(element, "id"))));
            }
            default -> {}
          }
        });
    readTexts(related.getOrDefault("sharedStrings", ""));
    readStyles(related.getOrDefault("styles", ""));
  }

  @Override
  public List<Tab> tabs() {
    return tabs;
  }

  @Override
  public void fill(int sheet, WorkbookCells cells) throws IOException, XMLStreamException {
    Survey survey = new Survey(cells);
    if (cells.wantsAll()) {
      read(parts.get(sheet), survey);
    }
    cells.countDatesFrom1904(from1904);
    // Libraries that compute nothing save 0 for every formula, and ask for a calculation.
    read(parts.get(sheet), new Rows(cells, awaitsCalculation && !survey.hasResults));
  }

  @Override
  public void close() throws IOException {
    archive.close();
  }

  /** Finds the merged cells, which follow the rows, and whether any formula was computed. */
  private static final class Survey implements SafeXml.Visitor {
    private final WorkbookCells cells;
    private boolean inFormula;
    boolean hasResults;

    Survey(WorkbookCells cells) {
      this.cells = cells;
    }

    @Override
    public void open(XMLStreamReader element) throws XMLStreamException {
      String name = element.getLocalName();
      if (name.equals("mergeCell")) {
        String[] corners = SafeXml.attribute(element, "ref").split(":", -1);
        cells.merge(column(corners[0]), row(corners[0]), row(corners[corners.length - 1]));
      } else if (inFormula && name.equals("v")) {
        hasResults |= !element.getElementText().equals("0");
      }
      inFormula = name.equals("f");
    }
  }

  private final class Rows implements SafeXml.Visitor {
    private final WorkbookCells cells;
    private final boolean formulasAreUnsaved;
    private final StringBuilder value = new StringBuilder();
    private int row;
    private int column;
    private String type = "";
    private String style = "";
    private @Nullable String formula;
    private boolean hasValue;
    private boolean inPhonetics;

    Rows(WorkbookCells cells, boolean formulasAreUnsaved) {
      this.cells = cells;
      this.formulasAreUnsaved = formulasAreUnsaved;
    }

    @Override
    public void open(XMLStreamReader element) throws XMLStreamException {
      switch (element.getLocalName()) {
        case "row" -> {
          String number = SafeXml.attribute(element, "r");
          row = number.isEmpty() ? row + 1 : Integer.parseInt(number);
          column = -1;
        }
        case "c" -> {
          String address = SafeXml.attribute(element, "r");
          column = address.isEmpty() ? column + 1 : column(address);
          type = SafeXml.attribute(element, "t");
          style = SafeXml.attribute(element, "s");
          value.setLength(0);
          formula = null;
          hasValue = false;
        }
        case "f" -> formula = element.getElementText();
        case "rPh" -> inPhonetics = true;
        case "v", "t" -> {
          value.append(inPhonetics ? "" : element.getElementText());
          hasValue = !value.isEmpty() || type.equals("str");
        }
        default -> {}
      }
    }

    @Override
    public void close(String name) {
      switch (name) {
        case "c" -> addCell(value.toString());
        case "row" -> cells.endRow(row);
        case "rPh" -> inPhonetics = false;
        default -> {}
      }
    }

    @Override
    public boolean isDone() {
      return cells.hasEnough();
    }

    private void addCell(String text) {
      if (formula != null && (!hasValue || (formulasAreUnsaved && text.equals("0")))) {
        cells.text(column, "=" + formula);
      } else if (!text.isEmpty()) {
        int at = style.isEmpty() ? 0 : Integer.parseInt(style);
        switch (type) {
          case "", "n" -> {
            int format = at < styles.size() ? styles.get(at) : 0;
            cells.number(
                column, Double.parseDouble(text), format, formats.getOrDefault(format, ""));
          }
          case "s" ->
              cells.text(column, texts.get(Integer.parseInt(text)), indents.getOrDefault(at, 0));
          case "b" -> cells.text(column, text.equals("1") ? "true" : "false");
          case "d" ->
              cells.text(column, text.replaceFirst("T00:00[:0.]*Z?$", "").replace('T', ' '));
          default -> cells.text(column, unescaped(text), indents.getOrDefault(at, 0));
        }
      }
    }
  }

  private void readTexts(String part) throws IOException, XMLStreamException {
    StringBuilder text = new StringBuilder();
    read(
        part,
        new SafeXml.Visitor() {
          private boolean inPhonetics;

          @Override
          public void open(XMLStreamReader element) throws XMLStreamException {
            inPhonetics |= element.getLocalName().equals("rPh");
            if (element.getLocalName().equals("t") && !inPhonetics) {
              text.append(element.getElementText());
            }
          }

          @Override
          public void close(String name) {
            inPhonetics &= !name.equals("rPh");
            if (name.equals("si")) {
              texts.add(unescaped(text.toString()));
              text.setLength(0);
            }
          }
        });
  }

  private void readStyles(String part) throws IOException, XMLStreamException {
    read(
        part,
        new SafeXml.Visitor() {
          private boolean ofCells;
          private boolean done;

          @Override
          public void open(XMLStreamReader element) {
            ofCells |= element.getLocalName().equals("cellXfs");
            String id = SafeXml.attribute(element, "numFmtId");
            if (element.getLocalName().equals("numFmt")) {
              formats.put(Integer.parseInt(id), SafeXml.attribute(element, "formatCode"));
            } else if (ofCells && element.getLocalName().equals("xf")) {
              styles.add(id.isEmpty() ? 0 : Integer.parseInt(id));
            } else if (ofCells && SafeXml.attribute(element, "indent").matches("\\d{1,3}")) {
              indents.put(
                  styles.size() - 1, Integer.parseInt(SafeXml.attribute(element, "indent")));
            }
          }

          @Override
          public void close(String name) {
            done = name.equals("cellXfs");
          }

          @Override
          public boolean isDone() {
            return done;
          }
        });
  }

  /**
   * Returns the parts that a part refers to, both by their ids and by the last word of their types.
   */
  private Map<String, String> related(String part) throws IOException, XMLStreamException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    Map<String, String> related = new HashMap<>();
    read(
        folder + "_rels/" + part.substring(folder.length()) + ".rels",
        element -> {
          String target = SafeXml.attribute(element, "Target");
          String path = target.startsWith("/") ? target.substring(1) : folder + target;
          related.put(SafeXml.attribute(element, "Id"), path);
          related.put(SafeXml.attribute(element, "Type").replaceFirst(".*/", ""), path);
        });
    return related;
  }

  private void read(String part, SafeXml.Visitor visitor) throws IOException, XMLStreamException {
    ZipArchiveEntry entry = archive.getEntry(part);
    if (entry != null) {
      try (InputStream in = archive.getInputStream(entry)) {
        SafeXml.read(file, in, visitor);
      }
    }
  }

  /** Counts what comes out, since an archive's own sizes may lie. */
  private void requireUnpackedSize() throws IOException {
    byte[] scratch = new byte[1 << 16];
    long total = 0;
    for (ZipArchiveEntry part : Collections.list(archive.getEntries())) {
      try (InputStream in = archive.getInputStream(part)) {
        for (int read = in.read(scratch); read > 0; read = in.read(scratch)) {
          total += read;
          if (Math.max(total, part.getSize()) > InputLimits.WORKBOOK_BYTES) {
            throw InputLimits.exceeded(file, InputLimits.WORKBOOK_BYTES >> 20, "MB when unpacked");
          }
        }
      }
    }
  }

  private static boolean isSet(XMLStreamReader element, String name) {
    return SafeXml.attribute(element, name).matches("1|true");
  }

  private static String unescaped(String text) {
    return !text.contains("_x")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString((char) Integer.parseInt(code.group(1), 16))));
  }

  private static int column(String address) {
    int column = 0;
    for (int at = 0; at < Math.min(4, address.length()) && address.charAt(at) >= 'A'; at++) {
      column = 26 * column + address.charAt(at) - 'A' + 1;
    }
    return column - 1;
  }

  private static int row(String address) {
    return Integer.parseInt(address.replaceFirst("^[A-Z]*", ""));
  }
}
