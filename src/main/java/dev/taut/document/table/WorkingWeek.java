package dev.taut.document.table;

import dev.taut.api.InvalidInputException;
import dev.taut.document.Numbers;
import dev.taut.document.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What converts hours, days and weeks of work. A month is four weeks.
 *
 * @param days working days in a week
 * @param hours working hours in a day
 */
public record WorkingWeek(int days, double hours) {
  public static final WorkingWeek USUAL = new WorkingWeek(5, 8);
  public static final String DAYS = "days";

  /** Reads a text such as 5x8. */
  public static WorkingWeek parse(String text) {
    Matcher parts = Pattern.compile("([1-7])[xX](\\d\\d?(?:\\.\\d\\d?)?)").matcher(text);
    double hours = parts.matches() ? Double.parseDouble(parts.group(2)) : 0;
    if (hours <= 0 || hours > 24) {
      throw new InvalidInputException(
          "--working-week: "
              + Words.quote(text)
              + " is no week; write its days and each day's hours, as in 5x8 or 7x24");
    }
    return new WorkingWeek(Integer.parseInt(parts.group(1)), hours);
  }

  /** Returns a unit's length in seconds of work. */
  public double seconds(String unit) {
    double day = 3600 * hours;
    return switch (unit) {
      case "milliseconds" -> 0.001;
      case "seconds" -> 1;
      case "minutes" -> 60;
      case "hours" -> 3600;
      case DAYS -> day;
      case "weeks" -> days * day;
      case "months" -> 4 * days * day;
      case "years" -> 52 * days * day;
      default -> throw new IllegalArgumentException(unit);
    };
  }

  /** Converts a time, with none of the noise that doubles would add to a short decimal. */
  public double convert(double time, String from, String to) {
    return from.equals(to) || !Double.isFinite(time)
        ? time
        : BigDecimal.valueOf(time)
            .multiply(BigDecimal.valueOf(seconds(from)))
            .divide(BigDecimal.valueOf(seconds(to)), MathContext.DECIMAL64)
            .doubleValue();
  }

  @Override
  public String toString() {
    return "a week of " + Words.count(days, "day") + " of " + Numbers.exact(hours) + " hours";
  }
}
