package dev.taut.compare.view;

import dev.taut.document.Words;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Text and tables in ASCII LaTeX that needs no package. */
final class Latex {
  /** The combining accents that the default fonts have, and the command for each. */
  private static final String ACCENTS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";

  private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvc";

  /** Longer names wrap, so that the widest table fits the text of the article class. */
  private static final int LONGEST_UNWRAPPED = 14;

  private Latex() {}

  static String text(String text) {
    return Normalizer.normalize(Words.printable(text), Normalizer.Form.NFC)
        .codePoints()
        .mapToObj(Latex::character)
        .collect(Collectors.joining())
        // Otherwise --machines would begin with a dash.
        .replaceAll("-(?=-)", "-{}");
  }

  /** Returns a table whose first row is its header and whose first column names its rows. */
  static String table(List<List<String>> rows) {
    boolean wraps = rows.stream().anyMatch(row -> row.get(0).length() > LONGEST_UNWRAPPED);
    StringBuilder table =
        new StringBuilder("\\begin{center}\\footnotesize\\setlength{\\tabcolsep}{3pt}\n")
            .append("\\begin{tabular}{")
            .append(wraps ? "p{0.22\\linewidth}" : "l")
            .append("r".repeat(rows.get(0).size() - 1))
            .append("}\n\\hline\n")
            .append(rows.get(0).stream().map(Latex::heading).collect(Collectors.joining(" & ")))
            .append(" \\\\\n\\hline\n");
    for (List<String> row : rows.subList(1, rows.size())) {
      String name = text(row.get(0));
      table.append(wraps ? "\\raggedright " + name.replace(",", ",\\allowbreak{}") : name);
      row.stream().skip(1).forEach(cell -> table.append(" & ").append(text(cell)));
      table.append(" \\\\\n");
    }
    return table.append("\\hline\n\\end{tabular}\n\\end{center}\n").toString();
  }

  private static String heading(String words) {
    int space = words.lastIndexOf(' ');
    return space < 0
        ? text(words)
        : "\\shortstack[r]{\\strut "
            + text(words.substring(0, space))
            + "\\\\\\smash{"
            + text(words.substring(space + 1))
            + "}\\vphantom{l}}";
  }

  private static String character(int code) {
    String itself = Character.toString(code);
    return switch (itself) {
      case "{", "}", "$", "&", "#", "%", "_" -> "\\" + itself;
      // At the start of a row, these would belong to the line break before them.
      case "[", "]", "*" -> "{" + itself + "}";
      case "\\" -> "\\textbackslash{}";
      case "^" -> "\\textasciicircum{}";
      case "~" -> "\\textasciitilde{}";
      case "<" -> "\\textless{}";
      case ">" -> "\\textgreater{}";
      case "|" -> "\\textbar{}";
      case "\"" -> "\\texttt{\\char34}";
      case "`" -> "\\textasciigrave{}";
      case "'" -> "\\textquotesingle{}";
      case "ß" -> "\\ss{}";
      case "æ" -> "\\ae{}";
      case "Æ" -> "\\AE{}";
      case "œ" -> "\\oe{}";
      case "Œ" -> "\\OE{}";
      case "ø" -> "\\o{}";
      case "Ø" -> "\\O{}";
      case "ł" -> "\\l{}";
      case "Ł" -> "\\L{}";
      case "…" -> "\\dots{}";
      default -> code < 128 ? itself : accentedOrNumbered(code);
    };
  }

  /** A character that the fonts lack would stop pdfLaTeX, so its number stands for it. */
  private static String accentedOrNumbered(int code) {
    String parts = Normalizer.normalize(Character.toString(code), Normalizer.Form.NFD);
    int accent = parts.matches("[A-Za-z].") ? ACCENTS.indexOf(parts.charAt(1)) : -1;
    if (accent < 0) {
      return String.format(Locale.ROOT, "{[U+%04X]}", code);
    }
    String letter = parts.charAt(0) == 'i' ? "\\i" : parts.substring(0, 1);
    return "\\" + ACCENT_COMMANDS.charAt(accent) + "{" + letter + "}";
  }
}
