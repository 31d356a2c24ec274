package dev.taut.report.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.report.chart.Series.Point;
import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class LineChartTest {
  private static String ticks(Scale scale) {
    return scale.ticks().stream()
        .map(tick -> tick.stripTrailingZeros().toPlainString())
        .collect(Collectors.joining(" "));
  }

  @Test
  void ticksAreRound() {
    assertEquals("0 0.2 0.4 0.6 0.8 1", ticks(Scale.over(0, 1, false).rounded()));
    assertEquals("120 125 130 135 140", ticks(Scale.over(120, 140, false)));
    assertEquals("0.01 0.1 1 10", ticks(Scale.over(0.002, 10, true)));
  }

  @Test
  void everySpanGetsAFewTicksInsideIt() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 2000; round++) {
      double low = round % 5 == 0 ? 0 : Math.pow(10, random.nextDouble(-9, 15));
      double high = low + (round % 7 == 0 ? 0 : Math.pow(10, random.nextDouble(-9, 15)));
      Scale scale = Scale.over(low, high, round % 2 == 0);
      List<BigDecimal> ticks = scale.ticks();
      assertTrue(ticks.size() >= 2 && ticks.size() <= 7, scale + " has " + ticks);
      assertTrue(scale.percent(low) <= scale.percent(high), scale::toString);
    }
  }

  @Test
  void aStepHoldsUntilTheNextPointAndWhatIsNotFiniteIsLeftOut() {
    List<Point> points =
        List.of(new Point(0, 0), new Point(1, Double.NaN), new Point(2, 1), new Point(4, 1));
    String chart = new LineChart("x", "y").add(Series.steps("a", points)).html().toString();
    assertTrue(chart.contains("points='0,100 50,100 50,0 100,0'"), chart);
  }

  @Test
  void aChartWithNoPointsHasNoNumbersThatABrowserRefuses() {
    String chart =
        new LineChart("x", "y").logarithmicX().add(Series.line("a", List.of())).html().toString();
    assertFalse(chart.contains("NaN") || chart.contains("Infinity"), chart);
  }
}
