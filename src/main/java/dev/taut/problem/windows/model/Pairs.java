package dev.taut.problem.windows.model;

import dev.taut.document.Numbers;
import dev.taut.document.Words;
import dev.taut.engine.milp.Bounded;
import dev.taut.engine.milp.Family;
import dev.taut.engine.milp.LinearModel;
import dev.taut.engine.milp.Variable;
import dev.taut.model.Term;
import dev.taut.problem.windows.WindowsInstance;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/**
 * The rows of the {@link PairwiseFormulation}. Jobs are numbered from 1 as the instance lists them.
 */
final class Pairs {
  final LinearModel model = new LinearModel();
  final Family start;
  final Family duration = model.family("duration_j", "how long job j takes");
  final Family resource = model.family("resource_j", "the resource that job j uses");
  final Family before = model.family("before_i_j", "1 if job i goes before job j");

  /** Each pair that has a variable. */
  final List<int[]> pairs = new ArrayList<>();

  private final double[] dues;

  Pairs(WindowsInstance instance, String meaningOfStart) {
    start = model.family("start_j", meaningOfStart);
    dues = new double[instance.jobCount() + 1];
    model.number("job", instance.jobs().stream().map(WindowsInstance.Job::id).toList());
    model.explain("due_j", "Job j ends by its due date.");
    model.explain("tangent_j_k", "The resource of job j lies above the k-th tangent to its curve.");
    model.explain("apart_i_j", "Job i ends before job j starts, if it goes first.");
  }

  /** Adds a job, in units of so much time and so much resource. */
  void addJob(
      int j,
      double release,
      double due,
      double longest,
      double leastCost,
      Tangents tangents,
      double time,
      double unit) {
    dues[j] = due / time;
    start.add(j).continuous(release / time, dues[j]);
    duration.add(j).continuous(tangents.shortest() / time, longest / time);
    resource.add(j).from(leastCost / unit);
    model.require("due", j, end(j).atMost(dues[j]));
    int k = 0;
    for (Tangents.Line line : tangents.lines()) {
      model.require(
          "tangent",
          j,
          ++k,
          resource
              .at(j)
              .atLeast(
                  Term.of(line.intercept() / unit)
                      .minus(duration.at(j).times(line.slope() * time / unit))));
    }
  }

  /** Keeps apart each two jobs whose windows overlap. They come by rising release. */
  void addPairs(int[] byRelease, BiPredicate<Integer, Integer> overlap) {
    for (int at = 0; at < byRelease.length; at++) {
      int i = byRelease[at];
      for (int later = at + 1; later < byRelease.length && overlap.test(at, later); later++) {
        int j = byRelease[later];
        Variable first = before.add(i, j).binary();
        pairs.add(new int[] {i, j});
        model.require("apart", i, j, end(i).atMost(start.at(j)).onlyIf(first));
        model.require("apart", j, i, end(j).atMost(start.at(i)).onlyIf(Term.of(1).minus(first)));
      }
    }
  }

  /** Says how close the tangents come. */
  static String caveat(List<Tangents> all) {
    int pieces = all.stream().mapToInt(tangents -> tangents.lines().size()).max().orElse(0);
    double shortfall = all.stream().mapToDouble(Tangents::shortfall).max().orElse(0);
    String closeness =
        shortfall < 1
            ? "at most " + Numbers.percent(Math.ceil(shortfall * 1e4) / 1e4) + " below it"
            : "may be far below it, since the durations range too widely for so few";
    return "This model is an approximation: up to "
        + Words.count(pieces, "tangent")
        + " stand for each job's convex cost. Its optimum is never above the true one, and "
        + closeness
        + ". --pieces sets their number, and taut import works out the true cost.";
  }

  private Term end(int j) {
    return Bounded.above(start.at(j).plus(duration.at(j)), dues[j]);
  }
}
