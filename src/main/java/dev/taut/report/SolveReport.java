package dev.taut.report;

import dev.taut.api.Instance;
import dev.taut.api.Result;
import dev.taut.api.Status;
import dev.taut.api.Verification;
import dev.taut.check.Solution;
import dev.taut.problem.Posed;
import dev.taut.problem.Review;
import dev.taut.report.gantt.Gantt;
import dev.taut.report.gantt.Labels;
import dev.taut.report.html.Html;
import dev.taut.report.html.Page;
import java.io.IOException;
import java.io.Writer;

/** Writes a result as one HTML page: the answer, the schedule, and how the solvers got there. */
public final class SolveReport {
  private SolveReport() {}

  /** Rechecks the result, and writes the page, which must be stored as UTF-8. */
  public static void write(Posed<?> posed, Result result, Writer out) throws IOException {
    Instance instance = posed.instance();
    Page page =
        new Page(
            Phrases.title(instance, "Schedule"),
            Phrases.subject(instance) + " · " + Headline.ending(result));
    Verification verification = posed.verify(result);
    if (verification.accepted()) {
      page.answer(
          Headline.of(result, posed.objectiveName(), posed.gap(), verification.recheckedBound()));
      addBody(page, posed, result);
    } else {
      verification.findings().forEach(finding -> page.add(Html.warning(finding)));
    }
    page.write(out);
  }

  private static void addBody(Page page, Posed<?> posed, Result result) {
    String objectiveName = posed.objectiveName();
    result.warnings().forEach(warning -> page.add(Html.warning("Warning: " + warning)));
    Solution.in(result).ifPresent(solution -> addSchedule(page, posed, solution));
    if (result.status() != Status.INFEASIBLE) {
      new ProgressSection(result).addTo(page, objectiveName);
    }
    if (!result.solvers().isEmpty()) {
      page.section("Solvers", SolverTable.of(result, objectiveName));
    }
    if (result.schedule().isPresent()) {
      Gantt.addTable(page);
    }
  }

  private static void addSchedule(Page page, Posed<?> posed, Solution solution) {
    Review review = posed.review(solution);
    review.findings().forEach(finding -> page.add(Html.paragraph(finding)));
    Gantt.addCharts(
        page,
        solution.schedule(),
        posed.backdrop(solution),
        new Labels(posed.names(), posed.aside().outline(), review));
    LoadCharts.addTo(page, review.loads());
  }
}
