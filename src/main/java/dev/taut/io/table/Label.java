package dev.taut.io.table;

import java.util.regex.Pattern;

/** What the text in a row's id cell looks like. */
record Label(String text) {
  private static final int LONGEST = 200;
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?iu)(?:grand |sub[ -]?|project )?(?:totals?|sum|summe|gesamt|totale|totaal|average|mean|tổng|Σ)(?:[ :(].*)?");
  private static final Pattern SURE_TOTAL = Pattern.compile("(?i)(?:grand |project )?totals?:?");
  private static final Pattern SETTING =
      Pattern.compile(
          "(?is)(?:project )?(?:deadline|budget|machines|crews|exponent|notes?|source|legend|count)\\b.*|.*:");
  private static final Pattern PROSE =
      Pattern.compile(
          "(?is)(?:[#*(]|//|--|phase|section|stage|part\\b|end\\b).*|.*(?:: .*|[.!])|(?:\\S++\\s++){4}.*");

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

  boolean isSubtotal() {
    return mayBeTotal() && text.regionMatches(true, 0, "sub", 0, 3);
  }

  /** Such as "Deadline" or "Crews:". */
  boolean isSetting() {
    return fits(SETTING);
  }

  /** A sentence, a comment or the title of a section. */
  boolean isProse() {
    return text.length() > LONGEST || fits(PROSE) || isSetting() || mayBeTotal();
  }

  private boolean fits(Pattern pattern) {
    return text.length() <= LONGEST && pattern.matcher(text).matches();
  }
}
