package dev.taut.problem.crashing.check;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The links that a relaxation keeps: for each job, the one from the predecessor that can end last.
 */
public final class Forest {
  public static final int ROOT = -1;

  private final int[] parents;
  private final int[][] children;
  private final int[] looseLinks;

  public Forest(Activities project) {
    Graph graph = project.graph();
    double[] starts = graph.earliestStarts(project.longest(), Double::sum);
    parents = new int[project.jobs()];
    Arrays.fill(parents, ROOT);
    for (int job = 0; job < parents.length; job++) {
      for (int earlier : graph.before(job)) {
        if (parents[job] == ROOT && starts[earlier] + project.longest()[earlier] == starts[job]) {
          parents[job] = earlier;
        }
      }
    }
    children = new int[parents.length][];
    Arrays.setAll(
        children,
        job -> Arrays.stream(graph.after(job)).filter(next -> parents[next] == job).toArray());
    looseLinks =
        IntStream.range(0, graph.links())
            .filter(link -> parents[graph.to(link)] != graph.from(link))
            .toArray();
  }

  /** Returns the job's kept predecessor, or {@link #ROOT}. */
  public int parent(int job) {
    return parents[job];
  }

  public int[] children(int job) {
    return children[job];
  }

  /** Returns the links that are not kept. */
  public int[] looseLinks() {
    return looseLinks;
  }
}
