package dev.taut.problem.crashing.check;

/**
 * Where each event may fall, in slots. Event 2j is the start of job j, and 2j + 1 its end.
 *
 * @param first its earliest time
 * @param last its latest time
 */
public record EventWindows(int[] first, int[] last) {
  EventWindows copy() {
    return new EventWindows(first.clone(), last.clone());
  }
}
