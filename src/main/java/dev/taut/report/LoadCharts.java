package dev.taut.report;

import dev.taut.document.Numbers;
import dev.taut.document.Words;
import dev.taut.problem.Review;
import dev.taut.report.chart.LineChart;
import dev.taut.report.chart.Series;
import dev.taut.report.html.Html;
import dev.taut.report.html.Page;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** Each resource's load over time, under its capacity. */
final class LoadCharts {
  private static final int MOST_CHARTS = 60;
  private static final int MOST_POINTS = 2000;
  private static final int UNFOLDED = 4;

  private LoadCharts() {}

  static void addTo(Page page, List<Review.Load> loads) {
    double end = loads.stream().mapToDouble(load -> load.levels().lastKey()).max().orElse(0);
    if (end == 0) {
      return;
    }
    List<Html> charts = new ArrayList<>();
    for (Review.Load load :
        loads.stream()
            .sorted(Comparator.comparingDouble(each -> -share(each, end)))
            .limit(MOST_CHARTS)
            .toList()) {
      String title =
          Words.printable(load.resource())
              + ": "
              + Math.round(100 * share(load, end))
              + "% of "
              + Numbers.brief(load.capacity())
              + " used";
      Html chart =
          new LineChart("time", "load")
              .add(Series.steps("load", points(load, end)))
              .add(
                  Series.steps(
                      "capacity",
                      List.of(
                          new Series.Point(0, load.capacity(), ""),
                          new Series.Point(end, load.capacity(), ""))))
              .yRange(0, Math.max(1, load.capacity()))
              .html();
      charts.add(
          charts.size() < UNFOLDED
              ? Html.of("<h3>{}</h3>{}", title, chart)
              : Html.folded(title, chart));
    }
    if (loads.size() > MOST_CHARTS) {
      charts.add(
          Html.note(
              "These are the " + MOST_CHARTS + " busiest of " + loads.size() + " resources."));
    }
    page.section("Load on each resource", Html.join(charts));
  }

  private static double share(Review.Load load, double end) {
    double work = 0;
    for (Map.Entry<Double, Double> level : load.levels().entrySet()) {
      work +=
          level.getValue()
              * (Objects.requireNonNullElse(load.levels().higherKey(level.getKey()), end)
                  - level.getKey());
    }
    return work == 0 ? 0 : work / (end * load.capacity());
  }

  /** Changes too close together to be seen are drawn at their peak. */
  private static List<Series.Point> points(Review.Load load, double end) {
    double grain = load.levels().size() > MOST_POINTS ? end / MOST_POINTS : 0;
    NavigableMap<Double, Double> peaks = new TreeMap<>(Map.of(end, 0.0));
    load.levels()
        .forEach(
            (time, level) ->
                peaks.merge(
                    grain == 0 ? time : grain * Math.floor(time / grain), level, Math::max));
    return peaks.entrySet().stream()
        .map(peak -> new Series.Point(peak.getKey(), peak.getValue(), ""))
        .toList();
  }
}
