package dev.taut.io.table;

import dev.taut.document.Tie;
import dev.taut.document.Words;
import dev.taut.io.grid.Grid;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits a cell into ids, at the strongest separator first, so that an id may hold a weaker one.
 */
final class LinkParser {
  private static final List<Pattern> SEPARATORS =
      List.of(
          Pattern.compile(";"),
          Pattern.compile("[\r\n]"),
          Pattern.compile("[,|，、]"),
          Pattern.compile("&|(?:^| )and |/"));
  private static final Pattern BLANKS = Pattern.compile("[\\h\\s]+");
  private static final Pattern PLUS = Pattern.compile("\\h?\\+\\h?");
  private static final Pattern TYPED =
      Pattern.compile(
          "(?i)(.+?)\\h*(?::?\\h*+\\(?(FS|SS|FF|SF)\\)?)?\\h*(?:(?:([+-])|(?<=[SF]{2}\\h))\\h*(\\d[\\d.,]*+)\\h*+([\\p{L}%]*+)\\??)?");
  private static final int LONGEST_TYPED = 100;
  private static final int MOST_PARTS_OF_AN_ID = 12;

  private final Ids known;
  private final List<Links.Written> found = new ArrayList<>();
  private boolean areAllKnown = true;
  private boolean wereRunTogether;
  private String problem = "";
  private String fix = "";

  private LinkParser(Ids known) {
    this.known = known;
  }

  static Links parse(String cell, Ids known) {
    if (cell.isEmpty()) {
      return Links.NONE;
    }
    LinkParser parser = new LinkParser(known);
    parser.split(cell, 0);
    return new Links(
        List.copyOf(parser.found),
        parser.areAllKnown,
        parser.wereRunTogether,
        parser.problem,
        parser.fix);
  }

  private void split(String text, int level) {
    Optional<String> id = text.isEmpty() ? Optional.empty() : known.find(text);
    if (id.isPresent()) {
      plain(id.get());
    } else if (!text.equals("0") && !text.equals("0.0") && !NumberText.isNothing(text)) {
      String bare = isEnclosed(text) ? text.substring(1, text.length() - 1) : text;
      if (level == SEPARATORS.size()) {
        single(bare);
        return;
      }
      for (String piece : SEPARATORS.get(level).split(level == 0 ? bare : text, -1)) {
        split(Grid.trim(piece), level + 1);
      }
    }
  }

  private static boolean isEnclosed(String text) {
    int kind = text.length() < 2 ? -1 : "[{('\"".indexOf(text.charAt(0));
    return kind >= 0 && text.indexOf("]})'\"".charAt(kind), 1) == text.length() - 1;
  }

  private void single(String text) {
    Optional<String> id = known.find(text);
    if (id.isPresent()) {
      plain(id.get());
    } else if (!joined(text, List.of(BLANKS.split(text, -1)), " ")
        && !typed(text)
        && !joined(text, List.of(PLUS.split(text, -1)), "+")
        && !inAnyCase(text)
        && !runTogether(text)) {
      areAllKnown = false;
      plain(text);
    }
  }

  private boolean inAnyCase(String text) {
    Optional<String> id = known.findInAnyCase(text);
    id.ifPresent(this::plain);
    return id.isPresent();
  }

  /** Reads a link with a type or a lag, such as 3SS+2 or GanttProject's 3-SS=P2D. */
  private boolean typed(String text) {
    Matcher link =
        TYPED.matcher(
            text.replaceFirst("-(?=[SF]{2}(?:[=>]|$))", "")
                .replaceFirst("[=>]P(-?\\d+)D$", "+$1d")
                .replace("+-", "-"));
    if (text.length() > LONGEST_TYPED || !link.matches() || known.find(link.group(1)).isEmpty()) {
      return false;
    }
    String lag = Objects.requireNonNullElse(link.group(4), "0").replace(',', '.');
    if (!lag.matches("\\d+(?:\\.\\d+)?")) {
      return false;
    }
    found.add(
        new Links.Written(
            known.find(link.group(1)).orElseThrow(),
            Objects.requireNonNullElse(link.group(2), Tie.PLAIN).toUpperCase(Locale.ROOT),
            ("-".equals(link.group(3)) ? -1 : 1) * Double.parseDouble(lag),
            Objects.requireNonNullElse(link.group(5), "")));
    // "1-3" may be a range, and "1+3" two ids.
    if (link.group(2) == null
        && link.group(4) != null
        && link.group(5).isEmpty()
        && Double.parseDouble(lag) != 0) {
      problem = Words.quote(text) + " may be a link with a lag, or several ids";
      fix = "put commas between ids, and write a lag as in 3FS+2";
    }
    return true;
  }

  private void plain(String id) {
    found.add(new Links.Written(id, Tie.PLAIN, 0, ""));
  }

  /** Digits run together are never split: 12 is more likely a missing job than 1 and 2. */
  private boolean runTogether(String text) {
    boolean read =
        text.length() <= LONGEST_TYPED
            && !text.contains(" ")
            && joined(text, List.of(text.split("(?=\\p{L})", -1)), "");
    wereRunTogether |= read;
    return read;
  }

  /** Groups the parts into ids, and returns whether that can be done at all. */
  private boolean joined(String text, List<String> parts, String glue) {
    int[] ways = new int[parts.size() + 1];
    int[] end = new int[parts.size()];
    ways[parts.size()] = 1;
    for (int from = parts.size() - 1; from >= 0; from--) {
      for (int to = from + 1; to <= Math.min(parts.size(), from + MOST_PARTS_OF_AN_ID); to++) {
        if (ways[to] > 0 && known.find(String.join(glue, parts.subList(from, to))).isPresent()) {
          ways[from] = Math.min(2, ways[from] + ways[to]);
          end[from] = to;
        }
      }
    }
    if (ways[0] > 1) {
      problem = Words.quote(text) + " can be split into ids in more than one way";
      fix = "put commas between them";
    }
    for (int from = 0; ways[0] == 1 && from < parts.size(); from = end[from]) {
      plain(known.find(String.join(glue, parts.subList(from, end[from]))).orElseThrow());
    }
    return ways[0] > 0;
  }
}
