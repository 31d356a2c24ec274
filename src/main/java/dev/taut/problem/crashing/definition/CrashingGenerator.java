package dev.taut.problem.crashing.definition;

import dev.taut.document.Faults;
import dev.taut.problem.Generator;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.CrashingInstance.Job;
import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.search.LtapOrder;
import dev.taut.solver.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** The paper's durations, rates and deadline rule, on three shapes of graph. */
final class CrashingGenerator implements Generator<CrashingInstance> {
  private static final Parameter DEPTH =
      new Parameter("depth", 8, 2, 1e6, "the most jobs on a chain, if so many jobs fit");
  private static final Parameter BRANCHES =
      new Parameter(
          "branches", 6, 1, 1e6, "the most predecessors of a job; in an out-tree, successors");
  private static final int USUAL_MACHINES = 10;

  @Override
  public List<String> families() {
    return List.of("in-tree", "out-tree", "general");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(DEPTH, BRANCHES);
  }

  @Override
  public CrashingInstance generate(Request request) {
    SplittableRandom random = new SplittableRandom(request.seed());
    int depth = (int) request.parameters().get(DEPTH);
    int branches = (int) request.parameters().get(BRANCHES);
    List<List<String>> after =
        Stream.<List<String>>generate(ArrayList::new).limit(request.jobs()).toList();
    if (request.family().equals("general")) {
      linkLayers(after, depth, branches, random);
    } else {
      growTree(after, request.family().equals("in-tree"), depth, branches, random);
    }
    int machines =
        request.machines().orElse(Math.max(1, Math.min(USUAL_MACHINES, request.jobs() / 4)));
    CrashingInstance.Builder builder =
        CrashingInstance.builder(Faults.MAX_NUMBER)
            .machines(machines)
            .name(request.family() + "-" + machines + "-" + request.jobs() + "-s" + request.seed());
    for (int job = 0; job < request.jobs(); job++) {
      int shortest = random.nextInt(10, 51);
      builder.job(
          Job.of(id(job), shortest, shortest + random.nextInt(10, 51))
              .withRate(random.nextInt(50, 151) / 100.0)
              .following(after.get(job).toArray(String[]::new)));
    }
    CrashingInstance open = builder.build();
    Activities project = Activities.of(open);
    LtapOrder order = LtapOrder.of(project, () -> true).orElseThrow();
    double fastest = project.time(order.makespan(project.shortest()));
    double slowest = project.time(order.makespan(project.longest()));
    return open.withDeadline(
        Math.rint(fastest + (slowest - fastest) * random.nextDouble(0.3, 0.6)));
  }

  /** Hangs each job on a random earlier one with room. A full tree gets one more level. */
  private static void growTree(
      List<List<String>> after, boolean inwards, int depth, int branches, SplittableRandom random) {
    int[] level = new int[after.size()];
    int[] children = new int[after.size()];
    int[] open = new int[after.size()];
    int count = 1;
    for (int job = 1, deepest = depth; job < after.size(); job++) {
      if (count == 0) {
        int last = deepest++ - 1;
        for (int leaf = job - 1; leaf >= 0 && (branches > 1 || count == 0); leaf--) {
          if (level[leaf] == last) {
            open[count++] = leaf;
          }
        }
      }
      int drawn = random.nextInt(count);
      int parent = open[drawn];
      after.get(inwards ? parent : job).add(id(inwards ? job : parent));
      if (++children[parent] == branches) {
        open[drawn] = open[--count];
      }
      level[job] = level[parent] + 1;
      if (level[job] < deepest - 1) {
        open[count++] = job;
      }
    }
  }

  /**
   * Spreads the jobs evenly over layers, and gives each some predecessors in the two before its
   * own.
   */
  private static void linkLayers(
      List<List<String>> after, int depth, int branches, SplittableRandom random) {
    int width = (after.size() + depth - 1) / depth;
    for (int job = width; job < after.size(); job++) {
      int layer = job / width;
      int draws = 1 + random.nextInt(1 + random.nextInt(branches));
      // Links stay within a band, as in a real project, so that no job precedes nearly all others.
      int column = job % width;
      random
          .ints(draws, 0, 2 * Math.min(width, 40))
          .map(draw -> Math.max(0, layer - 1 - draw % 2) * width + (column + draw / 2) % width)
          .distinct()
          .sorted()
          .mapToObj(CrashingGenerator::id)
          .forEach(after.get(job)::add);
    }
  }

  private static String id(int job) {
    return "J" + (job + 1);
  }
}
