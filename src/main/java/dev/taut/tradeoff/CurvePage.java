package dev.taut.tradeoff;

import dev.taut.api.Instance;
import dev.taut.api.Status;
import dev.taut.document.Numbers;
import dev.taut.report.Phrases;
import dev.taut.report.chart.LineChart;
import dev.taut.report.chart.Series;
import dev.taut.report.html.Html;
import dev.taut.report.html.HtmlTable;
import dev.taut.report.html.Page;
import java.util.ArrayList;
import java.util.List;

/** A curve as a page: the answer, a chart with the gap as a band, and the table. */
public final class CurvePage {
  private CurvePage() {}

  public static Page of(Instance instance, Curve curve) {
    Page page = new Page(Phrases.title(instance, "Trade-off"), Phrases.subject(instance));
    page.answer(String.join(" ", CurveText.sentences(curve)));
    curve.warnings().forEach(warning -> page.add(Html.warning("Warning: " + warning)));
    page.section(
        Phrases.capital(curve.objectiveName()) + " against " + curve.axis(),
        chart(curve),
        Html.note(
            "At each point the optimum lies between the schedule and the bound. The lines between points only guide the eye."));
    HtmlTable table =
        new HtmlTable()
            .numbers(
                CurveText.headers(curve).stream().map(Phrases::capital).toArray(String[]::new));
    CurveText.rows(curve).forEach(row -> table.row(row.toArray()));
    return page.section(
        "The points",
        table.html(),
        Html.note(
            "Saved per unit: how much the %s falls for each unit of %s added since the row above."
                .formatted(curve.objectiveName(), curve.axis())));
  }

  private static Html chart(Curve curve) {
    List<Series.Point> found = new ArrayList<>();
    List<Series.Point> bounds = new ArrayList<>();
    for (Curve.Point point : curve.points()) {
      // The two markers of a point may cover each other, so each tells all.
      String note = note(curve, point);
      bounds.add(
          new Series.Point(
              point.value(), point.bound(), point.status() == Status.OPTIMAL ? "" : note));
      point
          .objective()
          .ifPresent(objective -> found.add(new Series.Point(point.value(), objective, note)));
    }
    Series upper = Series.line("best schedule", found);
    Series lower = Series.line("lower bound", bounds);
    LineChart chart = new LineChart(curve.axis(), curve.objectiveName()).add(upper).add(lower);
    return (curve.hasSchedule() ? chart.band("gap", upper, lower) : chart).html();
  }

  private static String note(Curve curve, Curve.Point point) {
    return "%s %s: %s, %s"
        .formatted(
            curve.axis(),
            Numbers.brief(point.value()),
            point.objective().isPresent() ? CurveText.objective(point) : "no schedule",
            point.status() == Status.OPTIMAL ? "optimal" : "bound " + Numbers.brief(point.bound()));
  }
}
