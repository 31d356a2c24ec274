package dev.taut.document;

import dev.taut.api.InvalidInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the number of an input that loses most by being read as a double. One that only spells out
 * its double, as 0.10000000000000001 does, loses nothing.
 */
public final class LostDigits {
  private static final int ALWAYS_HELD = 15;
  private static final int VISIBLE_PARTS = 1000;
  private static final Pattern MANTISSA = Pattern.compile("\\d(?:[\\d.,'’]|\\h(?=\\d))*+");
  private static final Set<String> NAMES = Set.of("id", "name", "after", "job");
  private static final List<String> LENGTHS = List.of("duration", "minDuration", "maxDuration");

  /** A smaller loss is no visible share of the shortest job that there can be. */
  private double most = Faults.MIN_POSITIVE / VISIBLE_PARTS;

  private String loser = "";
  private Place place = Place.top("");

  /** Returns whether a number that is spelled so can have lost digits. */
  public static boolean isLong(String spelling) {
    return spelling.length() > ALWAYS_HELD;
  }

  /** Notes a number, which may be spelled with any marks, signs and units. */
  public void see(Place at, String spelling, double value) {
    double loss = isLong(spelling) && Math.ulp(value) > most ? loss(spelling, Math.abs(value)) : 0;
    if (loss > most) {
      most = loss;
      place = at;
      loser =
          Words.quote(spelling)
              + " is read as "
              + BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
  }

  /** Notes the numbers of a document's jobs that have kept their spelling. */
  public void seeJobs(Node.Obj document) {
    document.get("jobs").ifPresent(jobs -> see(jobs, Place.top("jobs")));
  }

  /**
   * Notes the instance's own values, flags among them, and returns the warning if one is due.
   *
   * @throws InvalidInputException if the loss is a visible share of a job or of its window
   */
  public Optional<String> judge(String file, Draft draft) {
    see(draft.document().with("jobs", Node.Word.NULL), Place.top(""));
    if (loser.isEmpty()) {
      return Optional.empty();
    }
    String found =
        draft.places().apply(place) + ": " + loser + ", as only about 16 digits are held";
    String fix = "; count dates from a nearer origin, or round to 15 digits";
    if (draft.document().get("jobs").orElse(Node.Word.NULL) instanceof Node.Arr jobs
        && jobs.items().stream().anyMatch(this::isShort)) {
      throw new InvalidInputException(
          file + ": " + found + ", and that matters beside the shortest job" + fix);
    }
    return Optional.of(found + fix);
  }

  private void see(Node node, Place at) {
    if (node instanceof Node.Num number) {
      see(at, number.text(), number.value());
    } else if (node instanceof Node.Arr list) {
      // A record's own equals is linked on first use, which would slow every start.
      boolean jobs = at.job() < 0 && at.field().equals("jobs");
      for (int item = 0; item < list.items().size(); item++) {
        if (hasSpelling(list.items().get(item))) {
          see(list.items().get(item), jobs ? Place.job(item, "") : at.item(item));
        }
      }
    } else if (node instanceof Node.Obj object) {
      for (int field = 0; field < object.keys().size(); field++) {
        String key = object.keys().get(field);
        if (!NAMES.contains(key) && hasSpelling(object.values().get(field))) {
          see(object.values().get(field), at.child(key));
        }
      }
    }
  }

  private static boolean hasSpelling(Node node) {
    return node instanceof Node.Num number
        ? number.spelling() != null
        : node instanceof Node.Obj || node instanceof Node.Arr;
  }

  private boolean isShort(Node job) {
    double visible = VISIBLE_PARTS * most;
    return Math.abs(number(job, "due") - number(job, "release")) < visible
        || LENGTHS.stream()
            .mapToDouble(key -> number(job, key))
            .anyMatch(p -> p > 0 && p < visible);
  }

  private static double number(Node job, String key) {
    return job instanceof Node.Obj fields && fields.get(key).orElse(job) instanceof Node.Num number
        ? number.value()
        : Double.NaN;
  }

  /** The value itself tells where the decimal mark stands among the digits. */
  private static double loss(String spelling, double value) {
    Matcher mantissa = MANTISSA.matcher(spelling);
    if (!Double.isFinite(value) || !mantissa.find()) {
      return 0;
    }
    BigDecimal digits = new BigDecimal(mantissa.group().replaceAll("\\D", "")).stripTrailingZeros();
    if (digits.precision() <= ALWAYS_HELD) {
      return 0;
    }
    BigDecimal leading = new BigDecimal(digits.unscaledValue(), digits.precision());
    BigDecimal written =
        leading.scaleByPowerOfTen((int) Math.round(Math.log10(value / leading.doubleValue())));
    BigDecimal held = new BigDecimal(value);
    return held.round(new MathContext(digits.precision())).compareTo(written) == 0
        ? 0
        : written.subtract(BigDecimal.valueOf(value)).abs().doubleValue();
  }
}
