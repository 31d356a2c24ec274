package dev.taut.problem.project.runs;

import dev.taut.problem.project.check.Loads;
import dev.taut.problem.project.check.Network;
import dev.taut.problem.project.check.Placement;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The order in which a schedule's jobs hold the resources, as links. */
public final class ResourceOrder {
  /** Some units of a resource, and the job that held them last, or -1. */
  private record Units(int job, long amount) {}

  private ResourceOrder() {}

  /**
   * Hands each resource's units from job to job, leaving out the free ones. Any times that keep the
   * resulting links overload nothing, so the kept jobs can still slide.
   */
  public static List<Network.Arc> links(Placement schedule, BitSet free) {
    Loads loads = schedule.network().loads;
    List<List<Units>> pools =
        LongStream.of(loads.capacity)
            .<List<Units>>mapToObj(all -> new ArrayList<>(List.of(new Units(-1, all))))
            .toList();
    Set<Network.Arc> links = new LinkedHashSet<>();
    for (int job : byStart(schedule)) {
      int mode = schedule.mode()[job];
      for (int at = 0;
          !free.get(job)
              && schedule.end()[job] > schedule.start()[job]
              && at < loads.resources[job][mode].length;
          at++) {
        take(
            schedule,
            job,
            loads.amounts[job][mode][at],
            pools.get(loads.resources[job][mode][at]),
            links);
      }
    }
    return List.copyOf(links);
  }

  /** Takes the units that were handed on last among those that are free by the job's start. */
  private static void take(
      Placement schedule, int job, long amount, List<Units> pool, Set<Network.Arc> links) {
    long left = amount;
    for (int at = pool.size() - 1; left > 0; at--) {
      Units units = pool.get(at);
      if (units.job < 0 || schedule.end()[units.job] <= schedule.start()[job]) {
        if (units.job >= 0) {
          links.add(new Network.Arc(units.job, true, job, false, 0));
        }
        if (units.amount > left) {
          pool.set(at, new Units(units.job, units.amount - left));
        } else {
          pool.remove(at);
        }
        left -= units.amount;
      }
    }
    pool.add(new Units(job, amount));
  }

  public static int[] byStart(Placement schedule) {
    return IntStream.range(0, schedule.start().length)
        .boxed()
        .sorted(Comparator.comparingLong(job -> schedule.start()[job]))
        .mapToInt(job -> job)
        .toArray();
  }
}
