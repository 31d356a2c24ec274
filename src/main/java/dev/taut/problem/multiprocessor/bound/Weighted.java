package dev.taut.problem.multiprocessor.bound;

import dev.taut.problem.multiprocessor.workload.Reduction;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** Exact arithmetic on job weights. */
final class Weighted {
  private Weighted() {}

  /** Σ weight · amount over the divisor, rounded up. */
  static long shareRoundedUp(long[] weights, IntToLongFunction amount, long divisor) {
    BigInteger sum = BigInteger.valueOf(divisor - 1);
    for (int job = 0; job < weights.length; job++) {
      BigInteger weight = BigInteger.valueOf(weights[job]);
      sum = sum.add(weight.multiply(BigInteger.valueOf(amount.applyAsLong(job))));
    }
    return sum.divide(BigInteger.valueOf(divisor)).longValueExact();
  }

  static long[] lowestTerms(long[] weights) {
    long divisor = Math.max(1, Arrays.stream(weights).reduce(0, Reduction::gcd));
    return Arrays.stream(weights).map(weight -> weight / divisor).toArray();
  }
}
