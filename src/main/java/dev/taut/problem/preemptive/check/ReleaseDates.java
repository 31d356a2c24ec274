package dev.taut.problem.preemptive.check;

import dev.taut.problem.preemptive.PreemptiveInstance;
import dev.taut.problem.preemptive.PreemptiveInstance.Job;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The distinct release dates, rising. A <em>stage</em> is the index of one. */
public final class ReleaseDates {
  private final double[] times;

  public ReleaseDates(PreemptiveInstance instance) {
    double[] all = instance.jobs().stream().mapToDouble(Job::release).sorted().toArray();
    times =
        IntStream.range(0, all.length)
            .filter(at -> at == 0 || all[at] != all[at - 1])
            .mapToDouble(at -> all[at])
            .toArray();
  }

  public int count() {
    return times.length;
  }

  public double time(int stage) {
    return times[stage];
  }

  public double last() {
    return times[times.length - 1];
  }

  /** Returns the stage at this time, or what {@link Arrays#binarySearch} does if there is none. */
  public int stageAt(double time) {
    return Arrays.binarySearch(times, time + 0.0);
  }
}
