package dev.taut.tradeoff;

import dev.taut.api.Status;
import dev.taut.check.Tolerance;
import dev.taut.document.Numbers;
import dev.taut.document.Words;
import java.util.ArrayList;
import java.util.List;

/** A curve in words and cells, for the terminal and the page alike. */
public final class CurveText {
  private CurveText() {}

  public static List<String> sentences(Curve curve) {
    if (curve.isInfeasible()) {
      return List.of(
          "No schedule exists at any of these values of the "
              + curve.axis()
              + "; taut solve says why.");
    }
    List<Curve.Point> met =
        curve.points().stream().filter(point -> point.objective().isPresent()).toList();
    List<String> sentences = new ArrayList<>();
    if (met.isEmpty()) {
      sentences.add(
          "No schedule was found at any " + curve.axis() + "; try a longer --time-limit.");
    } else {
      sentences.add(course(curve, met.get(0), met.get(met.size() - 1)));
      sentences.add(certainty(curve.points()));
    }
    curve.shortest().ifPresent(shortest -> sentences.add(shortest(curve.axis(), shortest)));
    return sentences;
  }

  public static List<String> headers(Curve curve) {
    return List.of(curve.axis(), curve.objectiveName(), "bound", "gap", "saved per unit", "status");
  }

  public static List<List<String>> rows(Curve curve) {
    List<List<String>> rows = new ArrayList<>();
    List<Curve.Point> points = curve.points();
    for (int at = 0; at < points.size(); at++) {
      Curve.Point point = points.get(at);
      rows.add(
          List.of(
              Numbers.brief(point.value()),
              point.objective().isPresent() ? objective(point) : "-",
              Numbers.brief(point.bound()),
              gap(point),
              at == 0 ? "-" : saving(points.get(at - 1), point),
              Words.of(point.status())));
    }
    return rows;
  }

  static String objective(Curve.Point point) {
    return Numbers.brief(point.objective().orElseThrow());
  }

  private static String gap(Curve.Point point) {
    if (point.gap().isEmpty()) {
      return "-";
    }
    return Numbers.percent(point.status() == Status.OPTIMAL ? 0 : point.gap().getAsDouble());
  }

  private static String saving(Curve.Point tighter, Curve.Point looser) {
    if (tighter.objective().isEmpty()) {
      return "-";
    }
    double before = tighter.objective().getAsDouble();
    double after = looser.objective().orElseThrow();
    return Tolerance.same(before, after)
        ? "0"
        : Numbers.brief((before - after) / (looser.value() - tighter.value()));
  }

  private static String course(Curve curve, Curve.Point first, Curve.Point last) {
    String from =
        "%s at %s %s".formatted(objective(first), curve.axis(), Numbers.brief(first.value()));
    if (first.equals(last)) {
      String end =
          last.status() == Status.OPTIMAL ? ", and no larger " + curve.axis() + " lowers it." : ".";
      return "The " + curve.objectiveName() + " is " + from + end;
    }
    return "The %s goes from %s to %s at %s %s."
        .formatted(
            curve.objectiveName(),
            from,
            objective(last),
            curve.axis(),
            Numbers.brief(last.value()));
  }

  private static String certainty(List<Curve.Point> points) {
    long proved = points.stream().filter(point -> point.status() == Status.OPTIMAL).count();
    if (proved == points.size()) {
      return proved == 1 ? "That is optimal." : "All " + proved + " points are optimal.";
    }
    double widest = points.stream().mapToDouble(point -> point.gap().orElse(1)).max().orElseThrow();
    return "Proved optimal: %s of %s; the widest gap is %s."
        .formatted(proved, Words.count(points.size(), "point"), Numbers.percent(widest));
  }

  private static String shortest(String axis, Curve.Shortest shortest) {
    String bound = Numbers.brief(shortest.bound());
    if (shortest.isProved() || shortest.met().isEmpty()) {
      return "No %s below %s can be met.".formatted(axis, bound);
    }
    return "The shortest %s met is %s; none below %s can be."
        .formatted(axis, Numbers.brief(shortest.met().getAsDouble()), bound);
  }
}
