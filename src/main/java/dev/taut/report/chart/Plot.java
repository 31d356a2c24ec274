package dev.taut.report.chart;

import dev.taut.document.Numbers;
import dev.taut.report.chart.Series.Point;
import dev.taut.report.html.Html;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;

/** Draws on a pair of scales, in percentages from the top left corner. */
record Plot(Scale x, Scale y) {
  private static final int LONGEST_PLAIN_LABEL = 12;

  Html grid() {
    List<Html> parts = new ArrayList<>();
    for (BigDecimal tick : y.ticks()) {
      String at = down(tick.doubleValue());
      parts.add(Html.of("<line class='grid' x2='100%' y1='{}%' y2='{}%'/>", at, at));
      parts.add(
          Html.of("<text x='-8' y='{}%' dy='4' text-anchor='end'>{}</text>", at, label(tick)));
    }
    for (BigDecimal tick : x.ticks()) {
      String at = across(tick.doubleValue());
      parts.add(Html.of("<line class='grid' y2='100%' x1='{}%' x2='{}%'/>", at, at));
      parts.add(Html.of("<text class='x' x='{}%' y='100%' dy='20'>{}</text>", at, label(tick)));
    }
    return Html.join(parts);
  }

  /** Returns how many characters the longest label of the y axis has. */
  int widestLabel() {
    return y.ticks().stream().mapToInt(tick -> label(tick).length()).max().orElse(0);
  }

  Html line(Series series, String style) {
    return Html.of("<polyline class='{}' points='{}'/>", style, places(series.corners()));
  }

  Html area(Series upper, Series lower) {
    List<Point> outline = lower.corners();
    Collections.reverse(outline);
    outline.addAll(upper.corners());
    return Html.of("<polygon class='band' points='{}'/>", places(outline));
  }

  Html markers(Series series, String style) {
    return Html.join(
        series.points().stream()
            .filter(point -> !point.note().isEmpty())
            .map(
                point ->
                    Html.of(
                        "<circle class='{}' cx='{}%' cy='{}%' r='3.5'><title>{}</title></circle>",
                        style, across(point.x()), down(point.y()), point.note()))
            .toList());
  }

  private String places(List<Point> points) {
    StringJoiner places = new StringJoiner(" ");
    String last = "";
    for (Point point : points) {
      String place = across(point.x()) + "," + down(point.y());
      // Thousands of points in a row may fall on one place.
      if (!place.equals(last)) {
        places.add(place);
      }
      last = place;
    }
    return places.toString();
  }

  private String across(double value) {
    return rounded(x.percent(value));
  }

  private String down(double value) {
    return rounded(100 - y.percent(value));
  }

  private static String rounded(double percent) {
    return Numbers.exact(Math.rint(percent * 100) / 100);
  }

  private static String label(BigDecimal tick) {
    BigDecimal stripped = tick.stripTrailingZeros();
    String plain = stripped.toPlainString();
    return plain.length() <= LONGEST_PLAIN_LABEL ? plain : stripped.toString();
  }
}
