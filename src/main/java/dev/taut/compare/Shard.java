package dev.taut.compare;

import dev.taut.api.InvalidInputException;
import dev.taut.document.Words;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One of several equal shares of a campaign, numbered from 1. */
public record Shard(int number, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  /**
   * Reads "K/N".
   *
   * @throws InvalidInputException if it names no shard
   */
  public static Shard parse(String text) {
    Matcher form = FORM.matcher(text);
    if (form.matches()) {
      Shard shard = new Shard(Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2)));
      if (shard.number >= 1 && shard.number <= shard.count) {
        return shard;
      }
    }
    throw new InvalidInputException(
        "--shard: "
            + Words.quote(text)
            + " is not a shard; write K/N with K from 1 to N, such as 2/8");
  }

  /** Returns whether the run with this turn is this shard's: runs are dealt out like cards. */
  boolean holds(long turn) {
    return turn % count == number - 1;
  }

  /**
   * Returns a run's turn. Each instance starts one further on in its list of runs, so that no
   * shard, and so no machine, gets all of one solver.
   *
   * @param earlier the turns that earlier instances took
   * @param run the run's position among the {@code runs} on this instance
   */
  static long turn(long earlier, int instance, int run, int runs) {
    return earlier + (run + (long) instance) % runs;
  }
}
