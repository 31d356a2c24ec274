package dev.taut.report;

import dev.taut.api.Improvement;
import dev.taut.api.Result;
import dev.taut.check.Gap;
import dev.taut.document.Numbers;
import dev.taut.report.chart.LineChart;
import dev.taut.report.chart.Series;
import dev.taut.report.chart.Series.Point;
import dev.taut.report.html.Html;
import dev.taut.report.html.HtmlTable;
import dev.taut.report.html.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** The best schedule and the bound over time, and who improved each. */
final class ProgressSection {
  private static final int MOST_UNFOLDED = 8;
  private static final double SHORTEST_TIME = 0.001;

  /** An improvement, and which of the two numbers it changed. */
  private record Step(Improvement state, boolean schedule, boolean bound) {}

  private final Result result;
  private final List<Step> steps = new ArrayList<>();

  ProgressSection(Result result) {
    this.result = result;
    OptionalDouble objective = OptionalDouble.empty();
    double bound = 0;
    for (Improvement state : result.history()) {
      boolean schedule = !state.objective().equals(objective);
      if (Double.isFinite(state.bound()) && (schedule || state.bound() != bound)) {
        steps.add(new Step(state, schedule, state.bound() != bound));
        objective = state.objective();
        bound = state.bound();
      }
    }
  }

  void addTo(Page page, String objectiveName) {
    if (steps.isEmpty()) {
      return;
    }
    Html table = table(objectiveName);
    page.section(
        "Best schedule and bound over time",
        chart(objectiveName),
        steps.size() <= MOST_UNFOLDED
            ? table
            : Html.folded("Who improved what, in " + steps.size() + " steps", table));
  }

  private Html chart(String objectiveName) {
    List<Point> allSchedules =
        points(Step::schedule, state -> state.objective().orElse(Double.NaN));
    List<Point> allBounds = points(Step::bound, Improvement::bound);
    Improvement last = steps.get(steps.size() - 1).state();
    double best = last.objective().orElse(last.bound());
    // A first bound near 0, or a first schedule many times too long, would flatten the rest.
    double reach = Math.max(5 * (best - last.bound()), best / 2);
    List<Point> schedules =
        allSchedules.stream().filter(point -> point.y() <= best + reach).toList();
    List<Point> bounds = allBounds.stream().filter(point -> point.y() >= best - reach).toList();
    int leftOut = allSchedules.size() + allBounds.size() - schedules.size() - bounds.size();

    double begin = Math.max(SHORTEST_TIME, steps.get(0).state().seconds());
    double end = Math.max(result.seconds(), Math.max(SHORTEST_TIME, last.seconds()));
    if (bounds.isEmpty()) {
      bounds = List.of(new Point(begin, last.bound()));
    }
    boolean logarithmic = end > 20 * begin;
    LineChart chart =
        new LineChart(logarithmic ? "seconds (logarithmic)" : "seconds", objectiveName);
    if (logarithmic) {
      chart.logarithmicX();
    }
    if (!schedules.isEmpty()) {
      double both = Math.max(schedules.get(0).x(), bounds.get(0).x());
      chart.add(line("best schedule", schedules, 0, end));
      chart.band("gap", line("", schedules, both, end), line("", bounds, both, end));
    }
    Html figure = chart.add(line("lower bound", bounds, 0, end)).html();
    return leftOut == 0
        ? figure
        : Html.join(
            List.of(
                figure, Html.note("Early values far from the final ones are only in the table.")));
  }

  private List<Point> points(Predicate<Step> changed, ToDoubleFunction<Improvement> value) {
    return steps.stream()
        .filter(changed)
        .map(Step::state)
        .map(
            state ->
                new Point(
                    Math.max(SHORTEST_TIME, state.seconds()),
                    value.applyAsDouble(state),
                    "%s by %s after %s"
                        .formatted(
                            Numbers.brief(value.applyAsDouble(state)),
                            state.solver(),
                            Phrases.seconds(state.seconds()))))
        .toList();
  }

  /** Returns the steps, held until the end; those before the beginning are moved up to it. */
  private static Series line(String name, List<Point> points, double begin, double end) {
    List<Point> held = new ArrayList<>();
    points.forEach(
        point -> held.add(new Point(Math.max(begin, point.x()), point.y(), point.note())));
    held.add(new Point(end, points.get(points.size() - 1).y()));
    return Series.steps(name, held);
  }

  private Html table(String objectiveName) {
    HtmlTable table =
        new HtmlTable()
            .numbers("After")
            .text("Solver", "Improved")
            .numbers(Phrases.capital(objectiveName), "Bound", "Gap");
    for (Step step : steps) {
      Improvement state = step.state();
      OptionalDouble objective = state.objective();
      table.row(
          Phrases.seconds(state.seconds()),
          state.solver(),
          !step.bound() ? "the schedule" : step.schedule() ? "both" : "the bound",
          objective,
          state.bound(),
          objective.isEmpty()
              ? objective
              : Numbers.percent(Gap.between(objective.getAsDouble(), state.bound())));
    }
    return table.html();
  }
}
