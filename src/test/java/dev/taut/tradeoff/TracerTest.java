package dev.taut.tradeoff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.Result;
import dev.taut.api.Schedule;
import dev.taut.api.Status;
import dev.taut.api.StoppedBy;
import dev.taut.check.Gap;
import dev.taut.check.ResultData;
import dev.taut.check.Solution;
import dev.taut.problem.Axis;
import dev.taut.tradeoff.Trials.Trial;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TracerTest {
  private static final Schedule SCHEDULE = Schedule.of(List.of());

  /**
   * A problem whose optimum is known, solved on a clock of its own by a solver that can be weak.
   */
  private static final class Scripted implements Trials {
    final SplittableRandom random;
    final double shortest;
    final double weakness;
    double left = 10;
    int solves;

    Scripted(long seed, double shortest, double weakness) {
      this.random = new SplittableRandom(seed);
      this.shortest = shortest;
      this.weakness = weakness;
    }

    static double optimum(double value) {
      return Math.pow(Math.max(0, 1000 - value), 2);
    }

    @Override
    public Result solve(Trial trial) {
      assertTrue(++solves < 2000, "the tracer must end");
      double optimum = optimum(trial.value());
      assertTrue(trial.floor() <= optimum);
      boolean weak = random.nextDouble() < weakness;
      left -= weak ? trial.seconds() : 0.001;
      if (trial.value() < shortest) {
        assertTrue(trial.start().isEmpty());
        return weak
            ? unknown(0)
            : answer(Status.INFEASIBLE, StoppedBy.PROOF, Double.NaN, Double.NaN);
      }
      if (!weak) {
        return answer(Status.OPTIMAL, StoppedBy.PROOF, optimum, optimum);
      }
      double bound = optimum * random.nextDouble();
      return trial.start().isEmpty() && random.nextBoolean()
          ? unknown(bound)
          : answer(Status.FEASIBLE, StoppedBy.TIME, (optimum + 1) * random.nextDouble(1, 3), bound);
    }

    @Override
    public double secondsLeft() {
      return Math.max(0, left);
    }
  }

  private static Result unknown(double bound) {
    return answer(Status.UNKNOWN, StoppedBy.TIME, Double.NaN, bound);
  }

  private static Result answer(Status status, StoppedBy stoppedBy, double objective, double bound) {
    return new ResultData(
        "scripted",
        status,
        stoppedBy,
        DoubleStream.of(objective).filter(Double::isFinite).findAny(),
        DoubleStream.of(bound).filter(Double::isFinite).findAny(),
        OptionalDouble.empty(),
        0.001,
        Double.isFinite(objective) ? Optional.of(Solution.of(SCHEDULE)) : Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        List.of(),
        List.of(),
        List.of());
  }

  private static Curve trace(Trials trials, double lowest, double step, OptionalInt points) {
    return new Tracer(trials, new Axis.Range(lowest, 1000, step), true, Gap.TOLERANT, points)
        .trace("deadline", "cost");
  }

  private static List<Double> values(Curve curve) {
    return curve.points().stream().map(Curve.Point::value).toList();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1, 0.25, 1, 5})
  void everyClaimIsTrueAndTheCurveIsMonotoneHoweverWeakTheSolves(double step) {
    for (int seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double shortest =
          step == 0
              ? random.nextDouble(900, 1000)
              : BigDecimal.valueOf(step)
                  .multiply(
                      BigDecimal.valueOf(
                          random.nextInt((int) (900 / step), (int) (1000 / step) + 1)))
                  .doubleValue();
      double weakness = seed % 3 * 0.35;
      double lowest = seed % 2 == 0 ? 900 : shortest - random.nextDouble(50);
      Curve curve =
          trace(new Scripted(seed, shortest, weakness), lowest, step, OptionalInt.empty());

      Curve.Shortest end = curve.shortest().orElseThrow();
      assertTrue(
          end.bound() <= shortest && shortest <= end.met().orElse(1000),
          end + " against " + shortest);
      assertTrue(weakness > 0 || end.isProved(), end + " against " + shortest);
      double[] previous = {
        Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY
      };
      for (Curve.Point point : curve.points()) {
        double objective = point.objective().orElse(Double.POSITIVE_INFINITY);
        double optimum = Scripted.optimum(point.value());
        assertTrue(point.bound() <= optimum && optimum <= objective, point::toString);
        assertTrue(
            point.value() > previous[0] && objective <= previous[1] && point.bound() <= previous[2],
            curve::toString);
        assertTrue(weakness > 0 || point.status() == Status.OPTIMAL, point::toString);
        previous = new double[] {point.value(), objective, point.bound()};
      }
    }
  }

  @Test
  void pointsLieOnTheGridFromTheShortestValueOn() {
    assertEquals(
        List.of(997.0, 998.0, 999.0, 1000.0),
        values(trace(new Scripted(1, 997, 0), 3, 1, OptionalInt.empty())));
    assertEquals(
        List.of(999.7, 999.8, 999.9, 1000.0),
        values(trace(new Scripted(1, 999.7, 0), 3, 0.1, OptionalInt.of(50))));
    assertEquals(
        List.of(900.0, 933.0, 967.0, 1000.0),
        values(trace(new Scripted(1, 900, 0), 3, 1, OptionalInt.of(4))));
    assertEquals(
        List.of(900.0, 933.3, 966.7, 1000.0),
        values(trace(new Scripted(1, 900, 0), 900, 0, OptionalInt.of(4))));
    assertEquals(List.of(1000.0), values(trace(new Scripted(1, 1000, 0), 3, 1, OptionalInt.of(4))));
  }

  @Test
  void aLonePointIsCalledTheLowestOnlyIfItIsOptimal() {
    Function<Curve.Point, String> opening =
        point ->
            CurveText.sentences(
                    new Curve("deadline", "cost", List.of(point), Optional.empty(), List.of()))
                .get(0);
    assertEquals(
        "The cost is 5 at deadline 9.",
        opening.apply(new Curve.Point(9, Status.FEASIBLE, OptionalDouble.of(5), 0)));
    assertEquals(
        "The cost is 5 at deadline 9, and no larger deadline lowers it.",
        opening.apply(new Curve.Point(9, Status.OPTIMAL, OptionalDouble.of(5), 5)));
  }

  @Test
  void aBoundThatAnotherPointRefutesIsDropped() {
    Findings findings = new Findings(Gap.TOLERANT);
    findings.add(20, answer(Status.OPTIMAL, StoppedBy.PROOF, 9, 9));
    findings.add(10, answer(Status.FEASIBLE, StoppedBy.TIME, 7, 2));
    assertEquals(new Curve.Point(20, Status.FEASIBLE, OptionalDouble.of(7), 0), findings.point(20));
    assertEquals(new Curve.Point(10, Status.FEASIBLE, OptionalDouble.of(7), 2), findings.point(10));
    assertEquals(1, findings.warnings().size());
  }
}
