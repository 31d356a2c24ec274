package dev.taut.compare.view;

import dev.taut.compare.folder.Contender;
import dev.taut.compare.statistics.Distribution;
import dev.taut.compare.statistics.Scoreboard;
import dev.taut.report.chart.LineChart;
import dev.taut.report.chart.Series;
import dev.taut.report.html.Html;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The charts of a comparison: for each contender, the share of its runs within a limit. */
final class Profiles {
  /** A screen shows no more steps than this, however many runs there are. */
  private static final int MOST_STEPS = 200;

  private Profiles() {}

  static Html performance(Scoreboard comparison) {
    return chart(
        comparison,
        Distribution::performance,
        new LineChart(
                "Time to a proof, as a multiple of the fastest solver's", "Runs with a proof, %")
            .logarithmicX(),
        new Axis(1, 10, 1),
        "No run ended with a proof.");
  }

  static Html solvedOverTime(Scoreboard comparison) {
    double longest = comparison.runs().mapToDouble(run -> run.figures().seconds()).max().orElse(0);
    return chart(
        comparison,
        Distribution::timeToProof,
        new LineChart("Seconds", "Runs with a proof, %").logarithmicX(),
        new Axis(Distribution.SHORTEST_TIME, Math.max(0.1, longest), 1),
        "No run ended with a proof.");
  }

  static Html quality(Scoreboard comparison) {
    return chart(
        comparison,
        Distribution::distance,
        new LineChart("Distance from the best known objective, %", "Runs within that distance, %"),
        new Axis(0, 0.001, 100),
        "No run found a schedule.");
  }

  /** An x axis that spans at least from one value to another, and shows each times a factor. */
  private record Axis(double from, double to, double factor) {}

  private static Html chart(
      Scoreboard comparison,
      BiFunction<Scoreboard, Contender, Distribution> measure,
      LineChart chart,
      Axis axis,
      String ifEmpty) {
    List<Contender> contenders = comparison.contenders();
    List<Distribution> all =
        contenders.stream().map(each -> measure.apply(comparison, each)).toList();
    OptionalDouble largest =
        all.stream().flatMapToDouble(each -> Arrays.stream(each.values())).max();
    if (largest.isEmpty()) {
      return Html.paragraph(ifEmpty);
    }
    // The margin keeps the last step off the frame.
    double end = Math.max(axis.to(), 1.1 * largest.getAsDouble());
    for (int at = 0; at < all.size(); at++) {
      chart.add(Series.steps(comparison.label(contenders.get(at)), points(all.get(at), axis, end)));
    }
    return chart.yRange(0, 100).html();
  }

  private static List<Series.Point> points(Distribution distribution, Axis axis, double end) {
    double[] values = distribution.values();
    int stride = 1 + values.length / MOST_STEPS;
    DoubleStream steps =
        IntStream.range(0, values.length)
            .filter(at -> (values.length - 1 - at) % stride == 0)
            .mapToDouble(at -> values[at]);
    return DoubleStream.concat(DoubleStream.of(axis.from(), end), steps)
        .sorted()
        .distinct()
        .mapToObj(x -> new Series.Point(x * axis.factor(), 100 * distribution.shareWithin(x)))
        .toList();
  }
}
