package dev.taut.document;

import java.util.List;
import java.util.Map;

/**
 * What a file held that its instance does not.
 *
 * @param unhonoured a sentence on each part that the answer leaves out, for the result's warnings
 * @param names by job id, what a person reads in its place
 */
public record Aside(List<String> unhonoured, Map<String, String> names) {
  public static final Aside NONE = new Aside(List.of(), Map.of());
}
