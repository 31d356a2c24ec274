package dev.taut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.Options;
import dev.taut.Taut;
import dev.taut.api.InvalidInputException;
import dev.taut.api.Result;
import dev.taut.api.Status;
import dev.taut.document.Node;
import dev.taut.document.Numbers;
import dev.taut.document.json.JsonWriter;
import dev.taut.document.table.WorkingWeek;
import dev.taut.io.table.DecimalMark;
import dev.taut.io.table.TableOptions;
import dev.taut.problem.Posed;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A file's content with the options to read it, for tests that say each case in a line or two. */
final class Given {
  final List<String> notes = new ArrayList<>();
  private final byte[] bytes;
  private final Map<String, List<String>> flags = new LinkedHashMap<>();
  private final Map<String, String> columns = new LinkedHashMap<>();
  private Optional<String> problem = Optional.empty();
  private Optional<String> sheet = Optional.empty();
  private Optional<DecimalMark> decimal = Optional.empty();
  private Optional<Format> format = Optional.empty();

  Given(byte[] bytes) {
    this.bytes = bytes;
  }

  static Given text(String... lines) {
    return new Given((String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8));
  }

  /** A table to be read with {@code --deadline}. */
  static Given plan(String... lines) {
    return text(lines).with("deadline", 100);
  }

  /** A table to be read with {@code --machines}. */
  static Given batch(String... lines) {
    return text(lines).with("machines", 8);
  }

  Given with(String key, double value) {
    return flag("--" + key, Numbers.exact(value));
  }

  Given flag(String flag, String text) {
    flags.computeIfAbsent(flag, unused -> new ArrayList<>()).add(text);
    return this;
  }

  Given column(String field, String header) {
    columns.put(field, header);
    return this;
  }

  Given problem(String name) {
    problem = Optional.of(name);
    return this;
  }

  Given sheet(String name) {
    sheet = Optional.of(name);
    return this;
  }

  Given decimal(DecimalMark mark) {
    decimal = Optional.of(mark);
    return this;
  }

  Given format(Format given) {
    format = Optional.of(given);
    return this;
  }

  Posed<?> read() {
    TableOptions table =
        new TableOptions(
            problem, sheet, columns, decimal, flags, Optional.empty(), WorkingWeek.USUAL);
    return InstanceReader.read(
        "file",
        new ByteArrayInputStream(bytes),
        new ReadOptions(format, table, Node.object().build(), Optional.empty(), Optional.empty()),
        notes::add);
  }

  /** Returns each job's value of a field, as JSON without its quotes, or "-" where it has none. */
  String each(String field) {
    return ((Node.Arr) read().document().get("jobs").orElseThrow())
        .items().stream()
            .map(
                job ->
                    ((Node.Obj) job)
                        .get(field)
                        .map(JsonWriter::line)
                        .filter(json -> !json.equals("[]"))
                        .orElse("-")
                        .replace("\"", ""))
            .collect(Collectors.joining(" | "));
  }

  Given gives(String field, String expected) {
    assertEquals(expected, each(field));
    return this;
  }

  Given says(String part) {
    read();
    assertTrue(String.join("\n", notes).contains(part), notes::toString);
    return this;
  }

  Given warns(String part) {
    List<String> warnings = read().aside().unhonoured();
    assertTrue(String.join("\n", warnings).contains(part), warnings::toString);
    return this;
  }

  Given solvesTo(double optimum) {
    Result result = Taut.solve(read().instance(), Options.defaults().withThreads(1));
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(optimum, result.objective().orElseThrow(), 1e-6);
    return this;
  }

  Given warnsOfNothing() {
    assertEquals(List.of(), read().aside().unhonoured());
    return this;
  }

  /** Checks one of the instance's own values, as JSON without its quotes. */
  Given has(String field, String expected) {
    assertEquals(
        expected, read().document().get(field).map(JsonWriter::line).orElse("-").replace("\"", ""));
    return this;
  }

  void isRefused(String... parts) {
    String message = assertThrows(InvalidInputException.class, this::read).getMessage();
    for (String part : parts) {
      assertTrue(message.contains(part), () -> "no " + part + " in: " + message);
    }
  }
}
