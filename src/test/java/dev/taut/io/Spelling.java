package dev.taut.io;

import dev.taut.document.Node;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** One seeded way in which a person and a spreadsheet might write a table of jobs. */
final class Spelling {
  private static final Map<String, List<String>> HEADERS =
      Map.of(
          "id", List.of("Task", "Activity", "Job ID"),
          "size", List.of("Processors", "CPUs", "Nodes required"),
          "duration", List.of("Run time", "Processing time (days)"),
          "after", List.of("Depends on", "Immediate predecessor(s)"),
          "minDuration", List.of("Min duration [d]", "Shortest time"),
          "maxDuration", List.of("Maximum duration", "Longest time in days"),
          "release", List.of("Release date", "Ready time"),
          "due", List.of("Due date", "Deadline"),
          "workload", List.of("Work"),
          "maxResource", List.of("Resource limit"));
  private static final Set<String> TIMES =
      Set.of("duration", "minDuration", "maxDuration", "release", "due");

  private final SplittableRandom random;
  private final boolean isWorkbook;
  private final String separator;
  private final boolean hasDecimalComma;
  private final String unit;

  Spelling(long seed) {
    random = new SplittableRandom(seed);
    isWorkbook = random.nextInt(6) == 0;
    separator = pick(",", ";", "\t");
    hasDecimalComma = !isWorkbook && random.nextBoolean();
    unit = pick("", "", " days", "d");
  }

  /** Returns the file, with its rows and columns in any order. */
  byte[] write(List<Node> jobs) {
    List<String> keys =
        new ArrayList<>(
            jobs.stream().flatMap(job -> ((Node.Obj) job).keys().stream()).distinct().toList());
    keys.addAll(pick(List.of(), List.of(""), List.of("Comment", "")));
    shuffle(keys);
    List<List<String>> body = new ArrayList<>();
    jobs.forEach(job -> body.add(keys.stream().map(key -> cell(key, (Node.Obj) job)).toList()));
    shuffle(body);
    body.add(random.nextInt(body.size() + 1), List.of());
    List<List<String>> rows =
        new ArrayList<>(pick(List.of(), List.of(List.of("Plan, café; spring"), List.of())));
    rows.add(keys.stream().map(this::header).toList());
    rows.addAll(body);
    if (random.nextBoolean()) {
      rows.add(
          keys.stream()
              .map(key -> key.equals("id") ? "Total" : TIMES.contains(key) ? "999" : "")
              .toList());
    }
    rows.addAll(pick(List.of(), List.of(List.of(), List.of("Checked by the site office."))));
    return isWorkbook ? Books.of(book -> Books.sheet(book, "Plan", rows)) : csv(rows);
  }

  private byte[] csv(List<List<String>> rows) {
    String end = pick("\n", "\r\n", "\r");
    String pad = pick("", " ");
    String text =
        pick("", "", "sep=" + separator + end)
            + rows.stream()
                .map(
                    row ->
                        row.stream()
                            .map(cell -> quoted(pad + cell + pad))
                            .collect(Collectors.joining(separator)))
                .collect(Collectors.joining(end, "", pick("", end)));
    String charset = pick("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
    return (charset.startsWith("UTF") ? pick("", "\uFEFF") + text : text)
        .getBytes(Charset.forName(charset));
  }

  private String quoted(String cell) {
    return cell.contains(separator)
            || cell.contains("\n")
            || cell.contains("\"")
            || random.nextInt(9) == 0
        ? '"' + cell.replace("\"", "\"\"") + '"'
        : cell;
  }

  private String header(String key) {
    List<String> usual = HEADERS.getOrDefault(key, List.of(key));
    String header = pick(key, usual.get(random.nextInt(usual.size())));
    return pick(header, header.toUpperCase(Locale.ROOT), header.replace(' ', '_'));
  }

  private String cell(String key, Node.Obj job) {
    Node value = job.get(key).orElse(Node.Word.NULL);
    if (key.equals("Comment")) {
      return pick("", "see \"plan\", page 2", "two\nlines");
    }
    if (value instanceof Node.Num number) {
      String plain = BigDecimal.valueOf(number.value()).stripTrailingZeros().toPlainString();
      // Three decimals could be a group of thousands, and would rightly be asked about.
      String text =
          plain.matches(".*\\.\\d{3}")
              ? plain + "0"
              : plain.replaceFirst("^(\\d{1,3})(\\d{3}\\.)", "$1 $2");
      return (hasDecimalComma ? text.replace('.', ',') : text)
          + (TIMES.contains(key) ? unit : key.equals("unitCost") ? pick("", " €") : "");
    }
    if (value instanceof Node.Arr ids && !ids.items().isEmpty()) {
      return ids.items().stream()
          .map(id -> ((Node.Text) id).text())
          .collect(Collectors.joining(pick(",", "; ", " ", ", ")));
    }
    if (value instanceof Node.Text id) {
      return id.text().matches("\\d+") ? id.text() + pick("", ".0") : id.text();
    }
    return key.equals("after") ? pick("", "-", "none") : "";
  }

  private <T> void shuffle(List<T> items) {
    Collections.shuffle(items, new Random(random.nextLong()));
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
