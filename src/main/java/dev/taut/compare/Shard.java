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

  /**
   * Returns whether a run is this shard's. Runs are dealt out in turn, starting one further on in
   * each instance's list, so that no shard, and so no machine, gets all of one solver.
   *
   * @param instance the instance's position among all files, readable or not
   * @param run the run's position among those on one instance
   */
  boolean holds(int instance, int run, int runsPerInstance) {
    long position = (long) instance * runsPerInstance + (run + (long) instance) % runsPerInstance;
    return position % count == number - 1;
  }
}
