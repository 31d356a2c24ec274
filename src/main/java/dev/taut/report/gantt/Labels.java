package dev.taut.report.gantt;

import dev.taut.document.PlanRow;
import dev.taut.problem.Review;
import java.util.List;
import java.util.Map;

/**
 * What a chart tells of its jobs beyond their times.
 *
 * @param names by job id
 * @param outline a plan's rows, in whose order the jobs are listed
 * @param review dates, links and further facts
 */
public record Labels(Map<String, String> names, List<PlanRow> outline, Review review) {
  static final Labels NONE = new Labels(Map.of(), List.of(), Review.NONE);
}
