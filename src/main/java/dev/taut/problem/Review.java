package dev.taut.problem;

import dev.taut.document.Tie;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/**
 * What a planner asks of a schedule, beyond its runs.
 *
 * @param findings whole sentences
 * @param facts for each heading, a text by job id
 * @param ties by job id, the links that lead to it
 * @param chain the jobs that decide the finish, each held up by the one before
 * @param loads each resource's load
 * @param dates the date of each working day, from time 0
 */
public record Review(
    List<String> findings,
    Map<String, Map<String, String>> facts,
    Map<String, List<Tie>> ties,
    List<String> chain,
    List<Load> loads,
    List<String> dates) {
  public static final Review NONE =
      new Review(List.of(), Map.of(), Map.of(), List.of(), List.of(), List.of());

  /**
   * A resource's load over time.
   *
   * @param resource its name
   * @param capacity how much there is
   * @param levels the load from each time on
   */
  public record Load(String resource, double capacity, NavigableMap<Double, Double> levels) {
    public boolean isOver() {
      return levels.values().stream().anyMatch(level -> level > capacity);
    }
  }
}
