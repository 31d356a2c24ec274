package dev.taut.problem.crashing;

import dev.taut.document.Faults;
import dev.taut.document.Numbers;
import dev.taut.document.Place;
import dev.taut.document.Words;
import dev.taut.problem.crashing.CrashingInstance.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** The rules that make an instance valid. Each fault names its place and its fix. */
final class Validation {
  private static final int LONGEST_CYCLE_SHOWN = 50;

  private Validation() {}

  static void checkDeadline(double deadline) {
    Faults faults = new Faults();
    faults.nonNegative(Place.top("deadline"), deadline);
    faults.raise();
  }

  static void check(OptionalInt machines, double deadline, List<Job> jobs) {
    Faults faults = new Faults();
    machines.ifPresent(faults::machines);
    faults.nonNegative(Place.top("deadline"), deadline);
    Map<String, Integer> index = faults.ids(jobs, Job::id);
    int[][] before = new int[jobs.size()][];
    for (int at = 0; at < jobs.size(); at++) {
      checkDurations(faults, at, jobs.get(at));
      checkPrice(faults, at, jobs.get(at));
      before[at] = predecessors(faults, at, jobs.get(at), index);
    }
    List<Integer> cycle = cycle(before);
    if (!cycle.isEmpty()) {
      String names =
          cycle.stream()
              .limit(LONGEST_CYCLE_SHOWN)
              .map(at -> Words.quote(jobs.get(at).id()))
              .collect(Collectors.joining(" -> "));
      String rest = cycle.size() > LONGEST_CYCLE_SHOWN ? " -> ..." : "";
      faults.add(
          Place.job(cycle.get(0), "after"),
          "these jobs form a cycle, each before the next: "
              + names
              + rest
              + " -> "
              + Words.quote(jobs.get(cycle.get(0)).id()),
          "remove one of these links");
    }
    faults.raise();
  }

  private static void checkDurations(Faults faults, int at, Job job) {
    boolean minimum = faults.nonNegative(Place.job(at, "minDuration"), job.minDuration());
    boolean maximum = faults.nonNegative(Place.job(at, "maxDuration"), job.maxDuration());
    if (minimum && maximum && job.minDuration() > job.maxDuration()) {
      faults.add(
          Place.job(at, "minDuration"),
          Numbers.exact(job.minDuration())
              + " is above the maximum duration, "
              + Numbers.exact(job.maxDuration()),
          "lower it, or raise the maximum");
    }
    job.baseDuration()
        .ifPresent(
            base -> {
              if (faults.nonNegative(Place.job(at, "baseDuration"), base)
                  && base < job.maxDuration()) {
                faults.add(
                    Place.job(at, "baseDuration"),
                    Numbers.exact(base)
                        + " is below the maximum duration, "
                        + Numbers.exact(job.maxDuration()),
                    "raise it, or leave it out");
              }
            });
  }

  private static void checkPrice(Faults faults, int at, Job job) {
    if (job.rate().isPresent() && job.unitCost().isPresent()) {
      faults.add(
          Place.job(at, "rate"),
          "both rate and unitCost are given",
          "keep one: each is the inverse of the other");
    } else if (job.rate().orElse(1) == 0) {
      faults.add(
          Place.job(at, "rate"),
          "a rate of 0 saves no time",
          "use a number above 0; for a job that cannot be shortened, make minDuration equal maxDuration");
    } else {
      job.rate().ifPresent(rate -> faults.positive(Place.job(at, "rate"), rate));
      job.unitCost().ifPresent(cost -> faults.nonNegative(Place.job(at, "unitCost"), cost));
    }
  }

  private static int[] predecessors(Faults faults, int at, Job job, Map<String, Integer> index) {
    int[] found = new int[job.after().size()];
    int count = 0;
    for (String id : job.after()) {
      Integer other = index.get(id);
      if (other != null) {
        found[count++] = other;
      } else {
        Optional<String> nearest =
            faults.isFull()
                ? Optional.empty()
                : Words.nearest(
                    id, index.keySet().stream().filter(each -> !each.equals(job.id())).toList());
        faults.add(
            Place.job(at, "after"),
            Words.quote(id) + " is no job's id",
            nearest
                .map(name -> "did you mean " + Words.quote(name) + "?")
                .orElse("add that job, or remove the link"));
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** Returns the jobs of one cycle, each before the next, or none. A long chain needs no stack. */
  private static List<Integer> cycle(int[][] before) {
    int[] tried = new int[before.length];
    int[] path = new int[before.length];
    boolean[] onPath = new boolean[before.length];
    for (int first = 0; first < before.length; first++) {
      path[0] = first;
      for (int depth = 0; depth >= 0; ) {
        int job = path[depth];
        onPath[job] = tried[job] < before[job].length;
        if (!onPath[job]) {
          depth--;
          continue;
        }
        int earlier = before[job][tried[job]++];
        if (onPath[earlier]) {
          List<Integer> cycle = new ArrayList<>(List.of(earlier));
          for (; path[depth] != earlier; depth--) {
            cycle.add(path[depth]);
          }
          return cycle;
        }
        path[++depth] = earlier;
      }
    }
    return List.of();
  }
}
