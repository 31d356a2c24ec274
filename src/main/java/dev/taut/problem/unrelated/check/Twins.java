package dev.taut.problem.unrelated.check;

import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.UnrelatedInstance.Job;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds machines with the same data, whose sequences can be exchanged at no cost. */
final class Twins {
  private static final List<JobField> FIELDS = List.of(JobField.values());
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

  private static boolean isUniform(Job job) {
    return FIELDS.stream()
        .map(field -> field.given(job))
        .allMatch(given -> given.stream().allMatch(value -> value.equals(given.get(0))));
  }

  private static long hash(UnrelatedInstance instance, int machine) {
    long hash = 0;
    for (Job job : instance.jobs().subList(0, Math.min(JOBS_HASHED, instance.jobCount()))) {
      for (JobField field : FIELDS) {
        hash = 1_000_003 * hash + Double.hashCode(field.of(job, machine + 1));
      }
    }
    return hash;
  }

  private static boolean alike(UnrelatedInstance instance, int one, int other) {
    for (Job job : instance.jobs()) {
      for (JobField field : FIELDS) {
        if (field.of(job, one + 1) != field.of(job, other + 1)) {
          return false;
        }
      }
    }
    return true;
  }
}
