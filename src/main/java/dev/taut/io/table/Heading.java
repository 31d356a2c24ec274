package dev.taut.io.table;

import dev.taut.io.grid.TimeUnits;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column's header, taken apart.
 *
 * @param keys what it may be called, most literal first
 * @param currency its currency sign, or empty
 * @param scale "thousands" or "millions" if its amounts are so counted, or else "ones"
 */
record Heading(String text, List<Key> keys, String currency, String scale) {
  /**
   * A name in lower case without spaces.
   *
   * @param unit the unit of time that the header gives when read this way, or empty
   */
  record Key(String name, String unit) {}

  private static final int LONGEST = 120;
  private static final Pattern BRACKETS = Pattern.compile("[(\\[{]([^)\\]}]*+)[)\\]}]*+");
  private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
  private static final Pattern NO_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern CURRENCY = Pattern.compile("\\p{Sc}");
  private static final Pattern MILLIONS =
      Pattern.compile("(?i)\\p{Sc}\\h?(?:mn?|mm|mio)\\b|\\b(?:mn?|mm|mio)\\h?\\p{Sc}");
  private static final Set<String> PER_WHAT = Set.of("unit", "time", "period", "resource");
  private static final Set<String> MONEY =
      Set.of("usd", "eur", "gbp", "dollars", "euros", "rs", "inr");
  private static final Set<String> THOUSANDS =
      Set.of("000", "000s", "1000", "1000s", "k", "thousand", "thousands");
  private static final Set<String> FILLERS = Set.of("in", "working", "work", "calendar");

  /** Beside "Time (max)", "Time (min)" is not in minutes. */
  static List<Heading> of(List<String> texts) {
    boolean hasMax =
        texts.stream().anyMatch(text -> text.toLowerCase(Locale.ROOT).contains("(max)"));
    return texts.stream()
        .map(text -> of(hasMax ? text.replaceAll("(?i)\\(min\\)", "(minimum)") : text))
        .toList();
  }

  static Heading of(String text) {
    if (text.isEmpty() || text.length() > LONGEST) {
      return new Heading(text, List.of(), "", "ones");
    }
    List<String> all = words(text);
    Matcher sign = CURRENCY.matcher(text);
    String currency = sign.find() ? sign.group() : "";
    String scale =
        all.stream().anyMatch(THOUSANDS::contains)
            ? "thousands"
            : all.contains("million") || all.contains("millions") || MILLIONS.matcher(text).find()
                ? "millions"
                : "ones";

    return new Heading(text, keys(text, all, !currency.isEmpty()), currency, scale);
  }

  /** Returns whether any of its keys fits. */
  boolean isCalled(Pattern names) {
    return keys.stream()
        .anyMatch(key -> !key.name().isEmpty() && names.matcher(key.name()).matches());
  }

  /** Returns its name without the number that ends it, as in "Predecessor 2". */
  String stem() {
    return keys.isEmpty() ? "" : keys.get(0).name().replaceFirst("s?(?:no)?\\d*$", "");
  }

  /** Returns the text as headers are compared. */
  static String compact(String text) {
    return String.join("", words(text));
  }

  private static List<Key> keys(String text, List<String> all, boolean isMoney) {
    List<String> outside = words(BRACKETS.matcher(text).replaceAll(" "));
    List<String> inside =
        BRACKETS.matcher(text).results().flatMap(match -> words(match.group(1)).stream()).toList();
    for (int at = 1; at + 1 < all.size(); at++) {
      String after = all.get(at + 1);
      if (all.get(at).equals("per")
          && (PER_WHAT.contains(after) || TimeUnits.of(after).isPresent())) {
        String name = String.join("", withoutMoney(all.subList(0, Math.min(at, outside.size()))));
        Key rate = new Key(name + "per", firstUnit(all.subList(at, all.size())));
        return isMoney || TimeUnits.of(after).isPresent()
            ? List.of(rate)
            : List.of(rate, new Key(name, ""));
      }
    }
    String unit = isMoney ? "" : firstUnit(inside);
    List<Key> keys = new ArrayList<>();
    if (unit.isEmpty() && !inside.isEmpty()) {
      keys.add(new Key(String.join("", all), ""));
    }
    keys.addAll(plainKeys(withoutMoney(outside), unit));
    return keys;
  }

  /** A unit that ends the header may be part of the name ("Crash days") or not ("Time in days"). */
  private static List<Key> plainKeys(List<String> words, String bracketed) {
    String last = words.isEmpty() ? "" : words.get(words.size() - 1);
    String trailing = words.size() > 1 || last.length() > 3 ? TimeUnits.of(last).orElse("") : "";
    Key whole =
        new Key(
            String.join("", words),
            !bracketed.isEmpty() || last.equals("min") ? bracketed : trailing);
    if (trailing.isEmpty()) {
      return List.of(whole);
    }
    int end = words.size() - 1;
    while (end > 1 && FILLERS.contains(words.get(end - 1))) {
      end--;
    }
    return List.of(whole, new Key(String.join("", words.subList(0, end)), trailing));
  }

  private static List<String> withoutMoney(List<String> words) {
    List<String> kept = new ArrayList<>(words);
    kept.removeAll(MONEY);
    return kept.size() > 1 && kept.get(kept.size() - 1).equals("in")
        ? kept.subList(0, kept.size() - 1)
        : kept;
  }

  private static String firstUnit(List<String> words) {
    return words.stream().flatMap(word -> TimeUnits.of(word).stream()).findFirst().orElse("");
  }

  private static List<String> words(String text) {
    String plain = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
    String spaced =
        CAMEL_HUMP.matcher(plain).replaceAll(" ").replace("#", " no ").replace("/", " per ");
    return NO_WORD
        .splitAsStream(spaced.toLowerCase(Locale.ROOT))
        .filter(word -> !word.isEmpty())
        .toList();
  }
}
