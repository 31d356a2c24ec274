package dev.taut.compare.view;

import dev.taut.compare.folder.FinishedRun;
import dev.taut.compare.statistics.Scoreboard;
import dev.taut.report.html.Html;
import dev.taut.report.html.HtmlTable;
import dev.taut.report.html.Page;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The report of a comparison, as one HTML file. */
public final class ComparisonPage {
  private ComparisonPage() {}

  /**
   * Writes the page.
   *
   * @param unfinished a sentence on the runs that are still to be done, if any are
   * @param leftOut why each file or solver that was asked for has no runs
   */
  public static void write(
      Scoreboard comparison, Optional<String> unfinished, List<String> leftOut, Writer out)
      throws IOException {
    Page page = new Page("Comparison of solvers", Remarks.scope(comparison));
    page.answer(Remarks.verdict(comparison));
    unfinished.ifPresent(sentence -> page.add(Html.warning(sentence)));
    if (!leftOut.isEmpty()) {
      page.add(
          Html.of(
              "<p class='warning'>Some files or solvers were <a href='#left-out'>left out</a>.</p>"));
    }
    Remarks.contradictions(comparison).forEach(sentence -> page.add(Html.warning(sentence)));
    if (!comparison.contenders().isEmpty()) {
      summary(page, comparison);
      charts(page, comparison);
      page.section(
          "Instances",
          Html.note(
              "Under each solver: its mean distance from the best known objective, and in"
                  + " brackets how many of its runs ended with a proof."),
          InstanceTables.overview(comparison));
      page.section(
          "Runs",
          Html.note("A run's ending links to its result, which taut verify can check."),
          InstanceTables.runs(comparison));
      page.section("Settings and machines", settings(comparison), platforms(comparison));
    }
    if (!leftOut.isEmpty()) {
      page.section(
          "Left out",
          Html.of(
              "<div id='left-out'>{}</div>",
              Html.join(leftOut.stream().flatMap(String::lines).map(Html::paragraph).toList())));
    }
    page.write(out);
  }

  private static void summary(Page page, Scoreboard comparison) {
    page.section(
        "How the runs ended",
        SummaryText.endings(comparison).html(),
        Html.note(
            "Timed out: the limit stopped it with a schedule but no proof. Unproved: the same,"
                + " but it ended sooner. Skipped: the solver declined the instance."));
    page.section(
        "Means",
        SummaryText.means(comparison).html(),
        Html.note(
            "Lower is better. The gap is to the run's own bound; the best known objective is the"
                + " best of any run here. The primal integral sums the distance from it over the"
                + " time limit, so it rewards good schedules found early."),
        Html.join(Remarks.cautions(comparison).stream().map(Html::warning).toList()),
        Html.folded("As Markdown", Html.preformatted(SummaryText.markdown(comparison))),
        Html.folded("As LaTeX", Html.preformatted(SummaryText.latex(comparison))));
    page.section(
        "What the proofs rest on",
        SummaryText.proofs(comparison).html(),
        Html.note(
            "Rechecked whole: the certificate alone proves the answer. Proved by a solver: some of it rests on a search."));
  }

  private static void charts(Page page, Scoreboard comparison) {
    page.section(
        "Performance profile",
        Html.note(
            "Higher is better. At 1, a line shows how often its solver was the fastest to prove"
                + " optimality or infeasibility. Times under 0.01 s count as equal."),
        Profiles.performance(comparison));
    page.section("Solved over time", Profiles.solvedOverTime(comparison));
    page.section(
        "Quality of the schedules",
        Html.note(
            "Higher is better. At 0, a line shows how often its solver had the best known objective."),
        Profiles.quality(comparison));
  }

  private static Html settings(Scoreboard comparison) {
    HtmlTable table = new HtmlTable().text("solver", "settings");
    comparison.contenders().forEach(each -> table.row(each.solver(), each.describe()));
    return table.html();
  }

  private static Html platforms(Scoreboard comparison) {
    HtmlTable table = new HtmlTable().text("software", "hardware").numbers("runs");
    comparison
        .runs()
        .map(FinishedRun::platform)
        .collect(
            Collectors.groupingBy(
                platform -> List.of(platform.software(), platform.hardware()),
                LinkedHashMap::new,
                Collectors.counting()))
        .forEach((platform, runs) -> table.row(platform.get(0), platform.get(1), runs));
    return Html.of("<br>{}", table.html());
  }
}
