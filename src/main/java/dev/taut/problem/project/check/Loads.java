package dev.taut.problem.project.check;

import dev.taut.check.Decimals;
import dev.taut.check.ScheduleChecks;
import dev.taut.document.Faults;
import dev.taut.document.Place;
import dev.taut.document.Words;
import dev.taut.problem.project.Job;
import dev.taut.problem.project.Mode;
import dev.taut.problem.project.ProjectInstance;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** What jobs hold of each resource, in whole units of the greatest amount that divides its uses. */
public final class Loads {
  private static final BigDecimal MOST_UNITS = BigDecimal.valueOf(1L << 53);

  public final List<String> names;

  /** By resource. It is cut down to what all jobs together could use. */
  public final long[] capacity;

  /** By job and mode: the resources of which it holds more than 0. */
  public final int[][][] resources;

  /** By job and mode: how much it holds of each of those. */
  public final long[][][] amounts;

  /** How many machines there are, if runs say which they hold. */
  public final OptionalInt machines;

  Loads(ProjectInstance instance) {
    names = List.copyOf(instance.resources().keySet());
    Map<String, Integer> index = ScheduleChecks.index(names, name -> name);
    BigDecimal[] unit = new BigDecimal[names.size()];
    BigDecimal[] total = new BigDecimal[names.size()];
    Arrays.fill(unit, BigDecimal.ZERO);
    Arrays.fill(total, BigDecimal.ZERO);
    List<Job> jobs = instance.jobs();
    resources = new int[jobs.size()][][];
    for (int job = 0; job < jobs.size(); job++) {
      resources[job] =
          jobs.get(job).modes().stream().map(mode -> held(mode, index)).toArray(int[][]::new);
      for (int mode = 0; mode < resources[job].length; mode++) {
        for (int resource : resources[job][mode]) {
          BigDecimal used = used(jobs.get(job), mode, resource);
          unit[resource] = Decimals.divisor(unit[resource], used);
          total[resource] = total[resource].add(used);
        }
      }
    }
    capacity = new long[names.size()];
    Arrays.setAll(
        capacity,
        resource -> capacity(instance, names.get(resource), unit[resource], total[resource]));
    amounts = new long[jobs.size()][][];
    for (int job = 0; job < jobs.size(); job++) {
      amounts[job] = new long[resources[job].length][];
      for (int mode = 0; mode < resources[job].length; mode++) {
        amounts[job][mode] = new long[resources[job][mode].length];
        for (int at = 0; at < resources[job][mode].length; at++) {
          int resource = resources[job][mode][at];
          amounts[job][mode][at] =
              used(jobs.get(job), mode, resource).divide(unit[resource]).longValueExact();
        }
      }
    }
    Double count = instance.resources().get("machines");
    machines = count == null ? OptionalInt.empty() : OptionalInt.of(count.intValue());
  }

  /** Returns how much of a resource a job holds in a mode. */
  public long use(int job, int mode, int resource) {
    int at = Arrays.binarySearch(resources[job][mode], resource);
    return at < 0 ? 0 : amounts[job][mode][at];
  }

  /** Returns the least of a resource that a job holds, in any mode. */
  public long leastUse(int job, int resource) {
    long least = Long.MAX_VALUE;
    for (int mode = 0; mode < resources[job].length; mode++) {
      least = Math.min(least, use(job, mode, resource));
    }
    return least;
  }

  /** Returns whether all that hold a resource hold the same amount, like a machine each. */
  public boolean isHeldEqually(int resource) {
    return IntStream.range(0, resources.length)
        .allMatch(
            job ->
                IntStream.range(0, resources[job].length)
                    .allMatch(mode -> use(job, mode, resource) <= 1));
  }

  /** Returns how many machines a job's run names. */
  public static int machinesOf(Job job, int mode) {
    return job.modes().get(mode).uses().getOrDefault("machines", 0.0).intValue();
  }

  private static int[] held(Mode mode, Map<String, Integer> index) {
    return mode.uses().entrySet().stream()
        .filter(use -> use.getValue() > 0)
        .mapToInt(use -> Objects.requireNonNull(index.get(use.getKey())))
        .sorted()
        .toArray();
  }

  private BigDecimal used(Job job, int mode, int resource) {
    return Decimals.of(job.modes().get(mode).uses().getOrDefault(names.get(resource), 0.0));
  }

  private static long capacity(
      ProjectInstance instance, String name, BigDecimal unit, BigDecimal total) {
    BigDecimal useful = Decimals.of(instance.resources().getOrDefault(name, 0.0)).min(total);
    BigDecimal units = unit.signum() == 0 ? unit : useful.divide(unit, 0, RoundingMode.FLOOR);
    if (units.compareTo(MOST_UNITS) > 0) {
      throw Faults.one(
          Place.top("resources").child(Words.printable(name)),
          "its uses have too many digits to be added up exactly",
          "round them, or count in a smaller unit");
    }
    return units.longValueExact();
  }
}
