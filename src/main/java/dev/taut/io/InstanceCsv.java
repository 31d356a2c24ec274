package dev.taut.io;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.taut.api.InvalidInputException;
import dev.taut.document.Node;
import dev.taut.document.table.CommonFields;
import dev.taut.document.table.Field;
import dev.taut.document.table.TableLayout;
import dev.taut.io.grid.CsvText;
import dev.taut.problem.InstanceOption;
import dev.taut.problem.Posed;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An instance as a table, with the options that carry what a table cannot. */
public final class InstanceCsv {
  private static final Set<String> IMPLIED = Set.of("format", "problem", "jobs");
  private static final Pattern ZERO_FRACTION = Pattern.compile("\\d++[.,]0++");

  private final Posed<?> posed;
  private final Node.Obj document;
  private final TableLayout layout;
  private final String text;

  /**
   * Makes the table.
   *
   * @throws InvalidInputException if its jobs would not read back the same
   */
  public InstanceCsv(Posed<?> posed) {
    this.posed = posed;
    this.document = posed.document();
    this.layout =
        posed
            .problem()
            .layout()
            .filter(own -> !own.isGeneral())
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "a table cannot hold all that a "
                            + posed.problem().name()
                            + " may have; convert to JSON"));
    this.text = table(layout, layout.rows(document));
    requireSameJobs();
  }

  public String text() {
    return text;
  }

  /** Returns the options with which the table is the instance again. */
  public List<String> options() {
    List<String> options = new ArrayList<>(List.of("--problem", posed.problem().name()));
    flags().forEach((flag, texts) -> texts.forEach(text -> options.addAll(List.of(flag, text))));
    return options;
  }

  /** Returns the fields that neither the table nor an option can hold. */
  public List<String> lost() {
    return document.keys().stream()
        .filter(
            key ->
                !IMPLIED.contains(key)
                    && posed.problem().options().stream()
                        .noneMatch(option -> option.field().equals(key)))
        .toList();
  }

  private Map<String, List<String>> flags() {
    Map<String, List<String>> flags = new LinkedHashMap<>();
    for (String key : document.keys()) {
      for (InstanceOption option : posed.problem().options()) {
        if (option.field().equals(key)) {
          flags.put(option.flag(), option.syntax().spell(document.get(key).orElseThrow()));
        }
      }
    }
    flags.values().removeIf(List::isEmpty);
    return flags;
  }

  /** Reading back is the one sure way to find an id that a table would change, such as " a". */
  private void requireSameJobs() {
    List<Node> written = layout.rows(document);
    String advice = "; rename the job, or convert to JSON";
    List<Node> read;
    try {
      InputStream in = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
      read =
          layout.rows(
              InstanceReader.read(
                      "the table",
                      in,
                      ReadOptions.of(Optional.of(posed.problem().name()), flags()),
                      note -> {})
                  .document());
    } catch (InvalidInputException unreadable) {
      throw new InvalidInputException(
          "a table cannot hold this instance"
              + advice
              + ". It would not read back: "
              + unreadable.getMessage());
    }
    for (int row = 0; row < written.size(); row++) {
      Node.Obj job = (Node.Obj) written.get(row);
      if (row >= read.size() || !job.equals(read.get(row))) {
        throw new InvalidInputException(
            "a table cannot hold job "
                + job.get("id").orElseThrow().quoted()
                + ", which would read back otherwise"
                + advice);
      }
    }
  }

  private static String table(TableLayout layout, List<Node> rows) {
    Set<String> present = new HashSet<>();
    rows.forEach(row -> present.addAll(((Node.Obj) row).keys()));
    List<String> headers =
        Stream.concat(Stream.of(CommonFields.ID), layout.fields().stream())
            .filter(field -> field.isRequired() || present.contains(field.name()))
            .map(Field::name)
            .toList();
    StringWriter out = new StringWriter();
    try {
      CsvText.markEncoding(
          rows.stream().map(row -> cell(((Node.Obj) row).get("id").orElseThrow())), out);
      CsvWriter csv = CsvText.writer(out);
      csv.writeRecord(headers);
      rows.forEach(
          row ->
              csv.writeRecord(
                  headers.stream()
                      .map(key -> ((Node.Obj) row).get(key).map(InstanceCsv::cell).orElse(""))
                      .toList()));
      csv.flush();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return out.toString();
  }

  private static String cell(Node value) {
    if (value instanceof Node.Arr ids) {
      return ids.items().stream().map(InstanceCsv::cell).collect(Collectors.joining(";"));
    }
    if (value instanceof Node.Text id) {
      return ZERO_FRACTION.matcher(id.text()).matches()
          ? "'" + id.text()
          : CsvText.guard(id.text());
    }
    return value.quoted();
  }
}
