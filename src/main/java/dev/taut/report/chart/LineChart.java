package dev.taut.report.chart;

import dev.taut.report.chart.Series.Point;
import dev.taut.report.html.Html;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A chart of lines with a legend. Places are percentages and sizes are pixels, so that it fits any
 * width with its text unshrunk, and needs no script. Lines differ in dash as well as in colour.
 */
public final class LineChart {
  private static final int STYLES = 8;

  private record Band(String name, Series upper, Series lower) {}

  private final String xTitle;
  private final String yTitle;
  private final List<Series> lines = new ArrayList<>();
  private final List<Band> bands = new ArrayList<>();
  private boolean logarithmicX;
  private @Nullable Scale fixedY;

  public LineChart(String xTitle, String yTitle) {
    this.xTitle = xTitle;
    this.yTitle = yTitle;
  }

  public LineChart add(Series line) {
    lines.add(line);
    return this;
  }

  /** Shades the area between two lines, which must lie within those that were added. */
  public LineChart band(String name, Series upper, Series lower) {
    bands.add(new Band(name, upper, lower));
    return this;
  }

  /** Makes the x axis logarithmic. An x of 0 or less is drawn on its left edge. */
  public LineChart logarithmicX() {
    logarithmicX = true;
    return this;
  }

  /** Sets the span of the y axis. A y outside it is drawn on its edge. */
  public LineChart yRange(double low, double high) {
    fixedY = Scale.over(low, high, false);
    return this;
  }

  public Html html() {
    List<Point> points = lines.stream().flatMap(line -> line.points().stream()).toList();
    DoubleSummaryStatistics xs =
        points.stream()
            .mapToDouble(Point::x)
            .filter(x -> !logarithmicX || x > 0)
            .summaryStatistics();
    DoubleSummaryStatistics ys = points.stream().mapToDouble(Point::y).summaryStatistics();
    Scale y = fixedY != null ? fixedY : Scale.over(ys.getMin(), ys.getMax(), false);
    Plot plot = new Plot(Scale.over(xs.getMin(), xs.getMax(), logarithmicX), y.rounded());

    List<Html> shapes = new ArrayList<>();
    List<Html> markers = new ArrayList<>();
    List<Html> legend = new ArrayList<>();
    bands.forEach(band -> shapes.add(plot.area(band.upper(), band.lower())));
    for (int at = 0; at < lines.size(); at++) {
      String style = "series s" + at % STYLES;
      shapes.add(plot.line(lines.get(at), style));
      markers.add(plot.markers(lines.get(at), style));
      legend.add(key(Html.of("<path class='{}' d='M0 6H32'/>", style), lines.get(at).name()));
    }
    bands.forEach(
        band -> legend.add(key(Html.of("<path class='band' d='M0 0H32V12H0Z'/>"), band.name())));
    return Html.of(
        """
        <figure class='chart'><div class='y-title'>{}</div>
        <div class='plot' style='padding-left:{}ch'><svg role='img' aria-label='{} against {}'>{}
        <svg viewBox='0 0 100 100' preserveAspectRatio='none'>{}</svg>{}</svg></div>
        <div class='x-title'>{}</div><ul class='legend'>{}</ul></figure>\
        """,
        yTitle,
        plot.widestLabel() + 2,
        yTitle,
        xTitle,
        plot.grid(),
        Html.join(shapes),
        Html.join(markers),
        xTitle,
        Html.join(legend));
  }

  private static Html key(Html sample, String name) {
    return Html.of("<li><svg aria-hidden='true'>{}</svg>{}</li>", sample, name);
  }
}
