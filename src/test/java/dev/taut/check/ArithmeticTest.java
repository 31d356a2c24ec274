package dev.taut.check;

import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;

/** {@link Decimals}, {@link Outward} and {@link Interval} against {@link BigDecimal}. */
class ArithmeticTest {
  private static final int CASES = Integer.getInteger("taut.soak", 1500);
  private static final MathContext FINE = new MathContext(80);
  private static final double[] EDGES = {
    0, 1, 0.1, Double.MIN_VALUE, Double.MIN_NORMAL, Double.MAX_VALUE, 0x1p-900, 0x1p51, 0x1p53, 3e25
  };

  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void aDecimalOfFifteenDigitsIsReadBackAsWritten() {
    for (int round = 0; round < CASES; round++) {
      BigDecimal written = decimal(random.nextInt(1, 16), random.nextInt(-30, 40));
      assertEquals(0, written.compareTo(Decimals.of(written.doubleValue())), written::toString);
      double any = any();
      assertEquals(any, Decimals.of(any).doubleValue(), 0);
      assertHolds(Interval.decimal(any), Decimals.of(any));
    }
  }

  @Test
  void aSumOfDecimalsIsExactWhileTheDigitsFitAndCloseOtherwise() {
    for (int round = 0; round < CASES; round++) {
      int scale = random.nextInt(23);
      BigDecimal a = decimal(random.nextInt(1, 16), scale);
      BigDecimal b = decimal(random.nextInt(1, 16), scale);
      assertEquals(a.add(b).doubleValue(), Decimals.sum(a.doubleValue(), b.doubleValue()), 0);
      double x = any() / 2;
      double y = any() / 2;
      assertEquals(
          Decimals.of(x).subtract(Decimals.of(y)).doubleValue(),
          Decimals.difference(x, y),
          2 * Math.ulp(Math.max(Math.abs(x), Math.abs(y))));
    }
    assertEquals(0.2, Decimals.difference(0.3, 0.1));
    assertEquals(POSITIVE_INFINITY, Decimals.sum(POSITIVE_INFINITY, 0.1));
  }

  @Test
  void eachOperationHoldsTheTrueValueBetweenNeighbouringDoubles() {
    for (int round = 0; round < CASES; round++) {
      Interval a = Interval.exact(any());
      Interval b = Interval.exact(any());
      BigDecimal x = new BigDecimal(a.low());
      BigDecimal y = new BigDecimal(b.low());
      assertTight(a.plus(b), x.add(y));
      assertTight(a.minus(b), x.subtract(y));
      assertTight(a.times(b), x.multiply(y));
      assertTight(Interval.of(x.multiply(y)), x.multiply(y));
      if (y.signum() != 0) {
        assertTight(a.over(b), x.divide(y, new MathContext(800)));
      }
    }
    assertEquals(Interval.exact(2.5), Interval.decimal(7.5).over(Interval.decimal(3)));
    assertEquals(Interval.exact(1.5), Interval.decimal(0.5).times(Interval.decimal(3)));
  }

  @Test
  void aRangeHoldsWhateverItsMembersGive() {
    for (int round = 0; round < CASES; round++) {
      double a = any();
      double b = any();
      BigDecimal x = new BigDecimal(a);
      BigDecimal y = new BigDecimal(b);
      assertHolds(around(a).plus(around(b)), x.add(y));
      assertHolds(around(a).minus(around(b)), x.subtract(y));
      assertHolds(around(a).times(around(b)), x.multiply(y));
      assertHolds(around(a).min(around(b)), x.min(y));
      assertHolds(around(a).max(around(b)), x.max(y));
      if (b != 0) {
        assertHolds(around(a).over(around(b)), x.divide(y, new MathContext(800)));
      }
      if (a > 0) {
        int exponent = random.nextInt(-4, 5);
        assertHolds(around(a).power(around(exponent)), x.pow(exponent, new MathContext(800)));
      }
    }
  }

  @Test
  void aPowerIsHeldForRootsAndForHugeExponents() {
    for (int round = 0; round < CASES; round++) {
      double base = Math.abs(any());
      Interval root = Interval.exact(base).power(Interval.exact(0.25));
      assertTrue(new BigDecimal(root.low()).pow(4).compareTo(new BigDecimal(base)) <= 0);
      assertTrue(new BigDecimal(root.high()).pow(4).compareTo(new BigDecimal(base)) >= 0);
      int thousands = random.nextInt(1, 1 << random.nextInt(1, 26));
      double nearOne = 1 + random.nextDouble(-0.7, 0.7) / thousands;
      assertHolds(
          Interval.exact(nearOne).power(Interval.exact(1000.0 * thousands)),
          new BigDecimal(nearOne).pow(1000, FINE).pow(thousands, FINE));
    }
  }

  @Test
  void notANumberStaysSo() {
    List<DoubleBinaryOperator> operations =
        List.of(
            Decimals::sum,
            Outward::addDown,
            Outward::addUp,
            Outward::timesDown,
            Outward::timesUp,
            Outward::overDown,
            Outward::overUp,
            Outward::powerDown,
            Outward::powerUp);
    for (DoubleBinaryOperator operation : operations) {
      for (double other : new double[] {0, 1, 2.5, POSITIVE_INFINITY, NaN}) {
        assertEquals(NaN, operation.applyAsDouble(NaN, other));
        assertEquals(NaN, operation.applyAsDouble(other, NaN));
      }
    }
  }

  private BigDecimal decimal(int digits, int scale) {
    long limit = (long) Math.pow(10, digits);
    return BigDecimal.valueOf(random.nextLong(1 - limit, limit), scale);
  }

  /** Returns a finite double: an edge of the format, a short decimal, or one of any size. */
  private double any() {
    double size =
        switch (random.nextInt(4)) {
          case 0 -> EDGES[random.nextInt(EDGES.length)];
          case 1 -> decimal(random.nextInt(1, 18), random.nextInt(12)).doubleValue();
          case 2 -> Math.scalb(random.nextDouble(), random.nextInt(-60, 60));
          default -> Math.scalb(random.nextDouble(), random.nextInt(-1074, 1024));
        };
    return random.nextBoolean() ? size : -size;
  }

  private Interval around(double member) {
    double[] ends = {member, member, any(), POSITIVE_INFINITY, -POSITIVE_INFINITY};
    return new Interval(
        Math.min(member, ends[random.nextInt(ends.length)]),
        Math.max(member, ends[random.nextInt(ends.length)]));
  }

  private static void assertTight(Interval range, BigDecimal value) {
    assertHolds(range, value);
    assertTrue(range.high() <= Math.nextUp(Math.nextUp(range.low())), range::toString);
  }

  private static void assertHolds(Interval range, BigDecimal value) {
    assertTrue(
        isAtMost(range.low(), value) && isAtMost(-range.high(), value.negate()),
        () -> range + " lacks " + value.round(FINE));
  }

  private static boolean isAtMost(double end, BigDecimal value) {
    return Double.isFinite(end) ? new BigDecimal(end).compareTo(value) <= 0 : end < 0;
  }
}
