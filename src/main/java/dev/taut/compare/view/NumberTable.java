package dev.taut.compare.view;

import dev.taut.document.Words;
import dev.taut.report.html.Html;
import dev.taut.report.html.HtmlTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A table of text whose first column names its rows and whose other columns are numbers.
 *
 * @param rows the header, then the body
 */
record NumberTable(List<List<String>> rows) {
  private static final Pattern MARKDOWN_SPECIAL = Pattern.compile("[\\\\`*_\\[\\]<>|&~$]");

  String plain() {
    int[] widths = new int[columns()];
    Arrays.setAll(
        widths, at -> rows.stream().mapToInt(row -> row.get(at).length()).max().orElse(0));
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      text.append(row.get(0)).append(" ".repeat(widths[0] - row.get(0).length()));
      for (int at = 1; at < widths.length; at++) {
        text.append(" ".repeat(2 + widths[at] - row.get(at).length())).append(row.get(at));
      }
      text.append('\n');
    }
    return text.toString();
  }

  String markdown() {
    List<String> lines =
        rows.stream()
            .map(
                row ->
                    row.stream()
                        .map(NumberTable::markdownText)
                        .collect(Collectors.joining(" | ", "| ", " |\n")))
            .collect(Collectors.toCollection(ArrayList::new));
    lines.add(1, "|:--" + "|--:".repeat(columns() - 1) + "|\n");
    return String.join("", lines);
  }

  Html html() {
    List<String> header = rows.get(0);
    HtmlTable table =
        new HtmlTable().text(header.get(0)).numbers(header.stream().skip(1).toArray(String[]::new));
    rows.stream().skip(1).forEach(row -> table.row(row.toArray()));
    return table.html();
  }

  static String markdownText(String text) {
    return MARKDOWN_SPECIAL.matcher(Words.printable(text)).replaceAll("\\\\$0");
  }

  private int columns() {
    return rows.get(0).size();
  }
}
