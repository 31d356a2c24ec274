package dev.taut.report.chart;

import java.util.ArrayList;
import java.util.List;

/**
 * One line of a chart.
 *
 * @param name its name in the legend
 * @param shape how its points are joined
 * @param points in order of x; one that is not finite is left out
 */
public record Series(String name, Shape shape, List<Point> points) {
  /** How neighbouring points are joined. */
  public enum Shape {
    STRAIGHT,
    /** A value holds until the next point. */
    STEPS
  }

  /** A point. One with a note gets a marker, which shows the note on hover. */
  public record Point(double x, double y, String note) {
    public Point(double x, double y) {
      this(x, y, "");
    }
  }

  public Series {
    points =
        points.stream().filter(at -> Double.isFinite(at.x()) && Double.isFinite(at.y())).toList();
  }

  public static Series line(String name, List<Point> points) {
    return new Series(name, Shape.STRAIGHT, points);
  }

  public static Series steps(String name, List<Point> points) {
    return new Series(name, Shape.STEPS, points);
  }

  /** Returns the places where the drawn line bends. */
  List<Point> corners() {
    List<Point> corners = new ArrayList<>();
    for (Point point : points) {
      if (shape == Shape.STEPS && !corners.isEmpty()) {
        corners.add(new Point(point.x(), corners.get(corners.size() - 1).y()));
      }
      corners.add(point);
    }
    return corners;
  }
}
