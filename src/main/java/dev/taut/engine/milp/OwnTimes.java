package dev.taut.engine.milp;

import dev.taut.api.Run;
import dev.taut.check.Decimals;
import dev.taut.check.ScheduleChecks;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;

/**
 * Takes a solver's rounding off the times of a solution, and changes nothing else. A time that is
 * nearly a date of the instance, or the end of an earlier job, becomes just that.
 */
public final class OwnTimes {
  /** Solvers keep rows to about this, and some write only so many digits. */
  private static final double ROUNDING = 1e-6;

  private static final double VISIBLE_SHARE = 1e-3;

  /** A job's times in a solution, with the limits on its length. */
  public record Span(double start, double length, double shortest, double longest) {}

  private final NavigableSet<Double> known = new TreeSet<>();
  private final double least;

  private OwnTimes(List<Span> spans, DoubleStream dates) {
    known.add(0.0);
    dates.forEach(known::add);
    least =
        spans.stream()
            .mapToDouble(Span::length)
            .filter(length -> length > ROUNDING)
            .min()
            .orElse(1);
  }

  /** Returns a run for each span, in their order and on no machine. */
  public static List<Run> runs(List<String> ids, List<Span> spans, DoubleStream dates) {
    OwnTimes times = new OwnTimes(spans, dates);
    Run[] runs = new Run[spans.size()];
    for (int job : ScheduleChecks.rising(spans.stream().mapToDouble(Span::start).toArray())) {
      Span span = spans.get(job);
      double start = times.settled(span.start());
      double end = times.settled(span.start() + span.length());
      end =
          Math.max(
              Decimals.sum(start, span.shortest()),
              Math.min(Decimals.sum(start, span.longest()), end));
      times.known.add(end);
      runs[job] = Run.of(ids.get(job), new int[0], start, end);
    }
    return List.of(runs);
  }

  /** Returns the shortest decimal that a solver's value may stand for. */
  public static double tidy(double value) {
    return tidy(value, ROUNDING / 100 * Math.max(1, Math.abs(value)));
  }

  private double settled(double time) {
    double slack = Math.min(VISIBLE_SHARE * least, ROUNDING * Math.max(1, Math.abs(time)));
    Double near = known.floor(time + slack);
    double settled = near != null && near >= time - slack ? near : tidy(time);
    known.add(settled);
    return settled;
  }

  private static double tidy(double value, double slack) {
    for (int digits = 0; ; digits++) {
      double rounded =
          BigDecimal.valueOf(value).setScale(digits, RoundingMode.HALF_UP).doubleValue();
      if (Math.abs(rounded - value) <= Math.min(slack, ROUNDING)) {
        return rounded;
      }
    }
  }
}
