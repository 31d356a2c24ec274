package dev.taut.problem.unrelated.exact;

import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.assignment.GreedySequences;
import dev.taut.problem.unrelated.assignment.Workbench;
import dev.taut.problem.unrelated.bound.PlaceList;
import dev.taut.problem.unrelated.bound.RootPrices;
import dev.taut.problem.unrelated.check.CountRanges;
import dev.taut.solver.Context;
import dev.taut.solver.Parameter;
import dev.taut.solver.Solver;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Branch and bound on the counts, under the price bound. An iteration is one branch. */
public final class BranchAndBound implements Solver<UnrelatedInstance> {
  private static final Parameter CANDIDATES =
      new Parameter(
          "candidates", 1e6, 0, 1e7, "the most pairs of a place and a job that a branch lists");
  private static final Parameter MEGABYTES =
      new Parameter(
          "megabytes", 200, 0, 1e6, "memory for open branches, before it goes depth first");
  private static final long IDLE_NANOS = 500_000;

  /** Each claim is a line of the history, so it must close this share of the gap. */
  private static final double WORTH_CLAIMING = 0.03;

  /** What the workers share. The first to arrive plants the root. */
  private static final class Tree {
    private final AtomicBoolean claimed = new AtomicBoolean();
    private volatile @Nullable Frontier frontier;
  }

  @Override
  public String name() {
    return "bnb";
  }

  @Override
  public String description() {
    return "branch and bound on the job counts, under the price bound";
  }

  @Override
  public boolean parallel() {
    return true;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(CANDIDATES, MEGABYTES);
  }

  @Override
  public void solve(UnrelatedInstance instance, Context context) {
    Workbench.use(instance, context, BranchAndBound::work);
  }

  private static void work(Workbench bench) {
    Context context = bench.context();
    int mostEntries = (int) context.parameters().get(CANDIDATES);
    Tree tree = context.shared(Tree.class, Tree::new);
    if (!tree.claimed.getAndSet(true)) {
      long bytes = (long) (1e6 * context.parameters().get(MEGABYTES));
      tree.frontier =
          new Frontier(
              root(bench, mostEntries), Math.min(bytes, Runtime.getRuntime().maxMemory() / 4));
    }
    Frontier frontier = tree.frontier;
    for (; frontier == null; frontier = tree.frontier) {
      if (!idle(context)) {
        return;
      }
    }
    try {
      explore(bench, frontier, new Brancher(bench, frontier, mostEntries));
    } finally {
      bench.claim(frontier.bound());
    }
  }

  private static Branch root(Workbench bench, int mostEntries) {
    bench.offer(GreedySequences.sequences(bench.costs()));
    RootPrices.Found found = RootPrices.forBranching(bench);
    CountRanges ranges = CountRanges.all(bench.costs());
    PlaceList candidates =
        bench.costs().machines() == 1
            ? null
            : Candidates.below(bench.cutoff(), found.bound(), ranges, mostEntries, bench);
    Branch.Start start = new Branch.Start(found.bound().prices(), found.counts(), candidates);
    return new Branch(ranges, start, Math.max(0, found.bound().value()));
  }

  private static void explore(Workbench bench, Frontier frontier, Brancher brancher) {
    Context context = bench.context();
    while (!frontier.exhausted()) {
      Branch branch = frontier.take();
      if (!(branch == null ? idle(context) : context.nextIteration())) {
        if (branch != null) {
          frontier.replace(branch, List.of(branch), Double.POSITIVE_INFINITY);
        }
        return;
      }
      if (branch != null) {
        brancher.expand(branch);
        double known = context.bestBound();
        if (frontier.bound() - known > WORTH_CLAIMING * (bench.objective() - known)) {
          bench.claim(frontier.bound());
        }
      }
    }
  }

  /** Lets the others work for a moment; returns whether to go on. */
  private static boolean idle(Context context) {
    LockSupport.parkNanos(IDLE_NANOS);
    return context.proceed();
  }
}
