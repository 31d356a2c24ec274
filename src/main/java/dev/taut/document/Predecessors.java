package dev.taut.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Checks the ids in the jobs' {@code after}: each is a job's, and they form no cycle. */
public final class Predecessors {
  private static final int LONGEST_CYCLE_SHOWN = 50;

  private Predecessors() {}

  /** Adds a fault for each unknown id, and one with the given fix for a cycle. */
  public static <J> void check(
      Faults faults,
      Map<String, Integer> index,
      List<J> jobs,
      Function<J, String> idOf,
      Function<J, List<String>> after,
      String fix) {
    int[][] before = new int[jobs.size()][];
    Arrays.setAll(
        before,
        at -> known(faults, at, idOf.apply(jobs.get(at)), after.apply(jobs.get(at)), index));
    List<String> cycle = cycle(before).stream().map(at -> idOf.apply(jobs.get(at))).toList();
    if (!cycle.isEmpty()) {
      faults.add(
          Place.job(index.getOrDefault(cycle.get(0), 0), "after"),
          "these jobs form a cycle, each before the next: "
              + cycle.stream()
                  .limit(LONGEST_CYCLE_SHOWN)
                  .map(Words::quote)
                  .collect(Collectors.joining(" -> "))
              + (cycle.size() > LONGEST_CYCLE_SHOWN ? " -> ..." : "")
              + " -> "
              + Words.quote(cycle.get(0)),
          fix);
    }
  }

  private static int[] known(
      Faults faults, int at, String own, List<String> after, Map<String, Integer> index) {
    int[] found = new int[after.size()];
    int count = 0;
    for (String id : after) {
      Integer other = index.get(id);
      if (other != null) {
        found[count++] = other;
      } else {
        Optional<String> nearest =
            faults.isFull()
                ? Optional.empty()
                : Words.nearest(
                    id, index.keySet().stream().filter(each -> !each.equals(own)).toList());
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
