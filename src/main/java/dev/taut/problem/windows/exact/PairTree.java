package dev.taut.problem.windows.exact;

import dev.taut.problem.windows.bound.PreemptiveRelaxation;
import dev.taut.problem.windows.search.Part;
import dev.taut.problem.windows.timing.DueDateOrder;
import dev.taut.problem.windows.timing.Jobs;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Best-first branch and bound on the preemptive relaxation. Where its durations do not fit in
 * due-date order, a job with a wide window is in the way of one whose window lies inside: it goes
 * before or after that one, which narrows its window. It does best where few jobs need preempting,
 * however many windows overlap.
 */
final class PairTree implements Attack {
  private static final int MOST_NODES = 500_000;
  private static final int PAIRS_TRIED = 4;

  /** After this many nodes a proof is unlikely, and the sweeps get most of the time. */
  private static final int HOPEFUL_NODES = 100;

  /** Keeps a branch that gains nothing from hiding what its sibling gains. */
  static final double LEAST_GAIN = 1e-3;

  /** A gain within rounding is none, so that ties go to the deeper node. */
  private static final double NOTICEABLE = 1 + 1e-10;

  private record Branch(@Nullable PairOrder decisions, double bound, int depth) {}

  record Pair(int outer, int inner) {}

  /** What a step needs, which is not worth keeping for each of many parts. */
  private final class Bench {
    final PreemptiveRelaxation relaxation = new PreemptiveRelaxation(jobs);
    final double[] release = new double[jobs.count];
    final double[] due = new double[jobs.count];

    Optional<PreemptiveRelaxation.Optimum> relax(
        @Nullable PairOrder decisions, BooleanSupplier proceed) {
      System.arraycopy(jobs.release, 0, release, 0, jobs.count);
      System.arraycopy(jobs.due, 0, due, 0, jobs.count);
      spent += jobs.count * (expanded < HOPEFUL_NODES ? 1.0 : 8.0);
      return decisions == null || decisions.narrow(jobs, release, due)
          ? Optional.of(relaxation.solve(release, due, proceed))
          : Optional.empty();
    }
  }

  private final Part part;
  private final Jobs jobs;
  private final Queue<Branch> open =
      new PriorityQueue<>(
          Comparator.comparingDouble(Branch::bound).thenComparingInt(branch -> -branch.depth()));
  private double leafBound = Double.POSITIVE_INFINITY;
  private double spent;
  private int expanded;

  PairTree(Part part) {
    this.part = part;
    jobs = part.jobs;
    open.add(new Branch(null, part.bound(), 0));
  }

  @Override
  public Part part() {
    return part;
  }

  @Override
  public double spent() {
    return spent;
  }

  @Override
  public boolean step(int openParts, BooleanSupplier proceed) {
    Branch branch = open.remove();
    expanded++;
    Bench bench = new Bench();
    PreemptiveRelaxation.Optimum relaxed = bench.relax(branch.decisions(), proceed).orElseThrow();
    DueDateOrder dispatch = new DueDateOrder(jobs);
    dispatch.run(bench.release, bench.due, relaxed.durations());
    part.consider(dispatch.order);
    if (branch.bound() < part.cutoff()) {
      split(branch, conflicts(jobs, dispatch, bench.release, bench.due), bench, proceed);
    }
    double least = open.isEmpty() ? leafBound : Math.min(leafBound, open.element().bound());
    part.raise(Math.min(least, part.cutoff()));
    return !open.isEmpty() && open.size() < MOST_NODES / Math.max(1, openParts) + HOPEFUL_NODES;
  }

  /** Returns nested pairs around the jobs that lost most time. */
  static List<Pair> conflicts(Jobs jobs, DueDateOrder dispatch, double[] release, double[] due) {
    int[] order = dispatch.order;
    List<Pair> pairs = new ArrayList<>();
    for (int late : jobs.sortedBy(at -> -dispatch.lost[at])) {
      if (dispatch.lost[late] <= jobs.noise || pairs.size() >= PAIRS_TRIED) {
        break;
      }
      int outer = late;
      while (outer >= 0 && due[order[outer]] <= due[order[late]]) {
        outer--;
      }
      for (int inner : new int[] {late, (outer + 1 + late) / 2, outer + 1}) {
        if (outer >= 0
            && release[order[outer]] < release[order[inner]]
            && !pairs.contains(new Pair(order[outer], order[inner]))) {
          pairs.add(new Pair(order[outer], order[inner]));
        }
      }
    }
    return pairs;
  }

  /** Branches on the pair that raises the bounds of both children most. */
  private void split(Branch parent, List<Pair> pairs, Bench bench, BooleanSupplier proceed) {
    List<Branch> chosen = List.of();
    double bestScore = -1;
    double gap = part.cutoff() - parent.bound();
    for (Pair pair : pairs) {
      Branch before = child(parent, pair.outer(), pair.inner(), bench, proceed);
      Branch after = child(parent, pair.inner(), pair.outer(), bench, proceed);
      double score = gain(parent, before, gap) * gain(parent, after, gap);
      if (score > bestScore) {
        bestScore = score;
        chosen = List.of(before, after);
      }
    }
    if (chosen.isEmpty()) {
      leafBound = Math.min(leafBound, parent.bound());
    }
    chosen.stream().filter(child -> child.bound() < part.cutoff()).forEach(open::add);
  }

  private static double gain(Branch parent, Branch child, double gap) {
    return Math.min(1, (child.bound() - parent.bound()) / gap) + LEAST_GAIN;
  }

  private Branch child(Branch parent, int first, int second, Bench bench, BooleanSupplier proceed) {
    PairOrder decisions = new PairOrder(first, second, parent.decisions());
    double bound =
        bench
            .relax(decisions, proceed)
            .map(PreemptiveRelaxation.Optimum::bound)
            .orElse(Double.POSITIVE_INFINITY);
    return new Branch(
        decisions,
        bound > parent.bound() * NOTICEABLE ? bound : parent.bound(),
        parent.depth() + 1);
  }
}
