package dev.taut.problem.project.model;

import dev.taut.problem.project.check.Network;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which jobs can get in each other's way. */
final class Resources {
  private Resources() {}

  /** Returns, by resource, the jobs that may hold it; none if all of them fit at once. */
  static int[][] users(Network network) {
    int resources = network.loads.capacity.length;
    List<Set<Integer>> users =
        Stream.<Set<Integer>>generate(LinkedHashSet::new).limit(resources).toList();
    for (int job = 0; job < network.count; job++) {
      for (int mode = 0; mode < network.longest[job].length; mode++) {
        for (int resource : network.loads.resources[job][mode]) {
          if (network.longest[job][mode] > 0) {
            users.get(resource).add(job);
          }
        }
      }
    }
    int[][] contested = new int[resources][];
    Arrays.setAll(
        contested,
        resource -> {
          int[] jobs = users.get(resource).stream().mapToInt(job -> job).toArray();
          double together =
              Arrays.stream(jobs)
                  .mapToDouble(job -> (double) mostUse(network, job, resource))
                  .sum();
          return together < 0x1p53 && together <= (double) network.loads.capacity[resource]
              ? new int[0]
              : jobs;
        });
    return contested;
  }

  static long mostUse(Network network, int job, int resource) {
    return IntStream.range(0, network.longest[job].length)
        .mapToLong(mode -> network.loads.use(job, mode, resource))
        .max()
        .orElseThrow();
  }
}
