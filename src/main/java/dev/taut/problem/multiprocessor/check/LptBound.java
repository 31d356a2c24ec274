package dev.taut.problem.multiprocessor.check;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * The paper's fifth bound. Cut each job into single-machine pieces and schedule them longest first.
 * That takes at most 3/2 − 1/(2m) times the pieces' optimum (Lee, 1991), and is optimal when the
 * last piece is over half the makespan or divides every piece that starts before it.
 */
final class LptBound {
  private LptBound() {}

  static long of(SizedJobs jobs, int[] longestFirst, long[] ready) {
    TreeMap<Long, Integer> machinesByLoad = new TreeMap<>();
    Arrays.stream(ready).forEach(time -> machinesByLoad.merge(time, 1, Integer::sum));
    long makespan = ready[ready.length - 1];
    int critical = -1;
    for (int rank = 0; rank < longestFirst.length; rank++) {
      int job = longestFirst[rank];
      for (int left = jobs.size(job); left > 0; ) {
        Map.Entry<Long, Integer> least = machinesByLoad.pollFirstEntry();
        int taken = Math.min(left, least.getValue());
        if (taken < least.getValue()) {
          machinesByLoad.put(least.getKey(), least.getValue() - taken);
        }
        long end = least.getKey() + jobs.duration(job);
        machinesByLoad.merge(end, taken, Integer::sum);
        left -= taken;
        if (end > makespan) {
          makespan = end;
          critical = rank;
        }
      }
    }
    if (critical < 0) {
      return makespan;
    }
    long last = jobs.duration(longestFirst[critical]);
    boolean divides =
        Arrays.stream(longestFirst, 0, critical).allMatch(job -> jobs.duration(job) % last == 0);
    return 2 * last > makespan || divides ? makespan : overRatio(makespan, jobs.machines());
  }

  private static long overRatio(long makespan, int machines) {
    long divisor = 3L * machines - 1;
    return BigInteger.valueOf(makespan)
        .multiply(BigInteger.valueOf(2L * machines))
        .add(BigInteger.valueOf(divisor - 1))
        .divide(BigInteger.valueOf(divisor))
        .longValueExact();
  }
}
