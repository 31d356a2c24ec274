package dev.taut.problem.project;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One way to do a job.
 *
 * @param duration how long it takes
 * @param cost what it costs
 * @param uses how much of each resource it holds
 */
public record Mode(double duration, double cost, Map<String, Double> uses) {
  /** Copies the uses. */
  public Mode {
    uses = Collections.unmodifiableMap(new LinkedHashMap<>(uses));
  }

  /** Returns a mode that holds no resource. */
  public static Mode of(double duration, double cost) {
    return new Mode(duration, cost, Map.of());
  }

  /** Returns this mode, holding this much of a resource as well. */
  public Mode using(String resource, double amount) {
    Map<String, Double> more = new LinkedHashMap<>(uses);
    more.put(resource, amount);
    return new Mode(duration, cost, more);
  }
}
