package dev.taut.document;

import java.util.function.Function;

/**
 * One thing wrong with a user's input.
 *
 * @param place where it is
 * @param problem what is wrong, with the value: "7 is more than the 5 machines"
 * @param fix what to do about it: "lower it, or raise --machines"; empty if the problem says so
 */
public record Fault(Place place, String problem, String fix) {
  public String describe(Function<Place, String> places) {
    return places.apply(place) + ": " + problem + (fix.isEmpty() ? "" : "; " + fix);
  }
}
