package dev.taut.problem.unrelated.assignment;

import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.UnrelatedJob;
import dev.taut.problem.unrelated.UnrelatedJob.Field;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds machines with the same data, whose sequences can be exchanged at no cost. */
final class Twins {
  private static final List<Field> FIELDS = List.of(Field.values());
  private static final int JOBS_HASHED = 32;

  private Twins() {}

  /**
   * For each machine worth looking at, an earlier one with the same data, or -1. When all are
   * alike, those beyond the number of jobs are not worth it.
   */
  static int[] of(UnrelatedInstance instance) {
    if (instance.jobs().stream().allMatch(Twins::isUniform)) {
      return IntStream.range(-1, Math.min(instance.machines(), instance.jobCount()) - 1).toArray();
    }
    int[] twin = new int[instance.machines()];
    Map<Long, Integer> latest = new HashMap<>();
    for (int machine = 0; machine < twin.length; machine++) {
      Integer earlier = latest.put(hash(instance, machine), machine);
      twin[machine] = earlier != null && alike(instance, earlier, machine) ? earlier : -1;
    }
    return twin;
  }

  private static boolean isUniform(UnrelatedJob job) {
    return FIELDS.stream()
        .map(job::given)
        .allMatch(given -> Arrays.stream(given).allMatch(value -> value == given[0]));
  }

  private static long hash(UnrelatedInstance instance, int machine) {
    long hash = 0;
    for (UnrelatedJob job :
        instance.jobs().subList(0, Math.min(JOBS_HASHED, instance.jobCount()))) {
      for (Field field : FIELDS) {
        hash = 1_000_003 * hash + Double.hashCode(job.value(field, machine + 1));
      }
    }
    return hash;
  }

  private static boolean alike(UnrelatedInstance instance, int one, int other) {
    for (UnrelatedJob job : instance.jobs()) {
      for (Field field : FIELDS) {
        if (job.value(field, one + 1) != job.value(field, other + 1)) {
          return false;
        }
      }
    }
    return true;
  }
}
