package dev.taut.document;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a file held that its instance does not.
 *
 * @param unhonoured a sentence on each part that the answer leaves out, for the result's warnings
 * @param names by job id, what a person reads in its place
 * @param doubt a question that must be asked in place of answering "infeasible"
 * @param outline a plan's rows in its own order, summaries too
 */
public record Aside(
    List<String> unhonoured,
    Map<String, String> names,
    Optional<String> doubt,
    List<PlanRow> outline) {
  public static final Aside NONE = new Aside(List.of(), Map.of(), Optional.empty(), List.of());
}
