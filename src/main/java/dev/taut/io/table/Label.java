package dev.taut.io.table;

import java.util.regex.Pattern;

/** What the text in a row's id cell looks like. */
record Label(String text) {
  private static final int LONGEST = 200;
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?iu)(?:grand |sub[ -]?|project )?(?:totals?|sum|summe|gesamt|totale|totaal|average|mean|tổng|Σ)(?:[ :(].*)?|.* (?:sub[ -]?)?totals?:?");
  private static final Pattern STATISTIC =
      Pattern.compile(
          "(?i)(?:average|avg|mean|median|max|maximum|min|minimum|count|std\\.? ?dev|makespan|lower bound):?");
  private static final Pattern SURE_TOTAL =
      Pattern.compile(
          "(?i)(?:grand |project )?totals?(?: (?:project )?(?:duration|time|length|costs?|days|weeks|hours))?(?: ?\\(.*)?:?");
  private static final Pattern NAMES_TOTAL = Pattern.compile("(?is)(?:.* )?totals?(?:[ :(].*)?");
  private static final Pattern SETTING =
      Pattern.compile(
          "(?is)(?:(?:project|target|total|number of|no\\. of|available) )?(?:deadline|budget|machines|crews|exponent|notes?|source|legend|count|(?:indirect|overhead) costs?|overheads?|penalty|project (?:duration|length))"
              + "(?: available| (?:in|per) \\w+|/\\w+| ?[(=].*)?|.*:");
  private static final Pattern PROSE =
      Pattern.compile(
          "(?is)(?:[#*(]|//|--|end\\b|(?:phase|section|stage|part) ?(?:\\d+|[ivx]+|\\w|one|two|three|four|five)\\b).*|.*(?:: .*|[.!])|(?:\\S++\\s++){4}.*");

  boolean isEmpty() {
    return text.isEmpty();
  }

  boolean hasSpace() {
    return text.contains(" ");
  }

  /** Such as "F", "12" or "A7". */
  boolean isCode() {
    return !isEmpty()
        && !hasSpace()
        && (text.length() <= 2 || text.chars().anyMatch(Character::isDigit));
  }

  /** Such as "Total", and also "Total station survey". */
  boolean mayBeTotal() {
    return fits(TOTAL);
  }

  boolean isTotal() {
    return fits(SURE_TOTAL);
  }

  boolean namesTotal() {
    return fits(NAMES_TOTAL);
  }

  /** Such as "Average". */
  boolean isStatistic() {
    return fits(STATISTIC);
  }

  boolean isAverage() {
    return isStatistic() && text.matches("(?i)av.*|mean:?");
  }

  boolean isSubtotal() {
    return mayBeTotal() && text.regionMatches(true, 0, "sub", 0, 3);
  }

  /** Such as "Deadline" or "Crews:". */
  boolean isSetting() {
    return fits(SETTING);
  }

  /** A sentence, a comment or the title of a section. */
  boolean isProse() {
    return text.length() > LONGEST || fits(PROSE) || isSetting() || namesTotal() || isSubtotal();
  }

  private boolean fits(Pattern pattern) {
    return text.length() <= LONGEST && pattern.matcher(text).matches();
  }
}
