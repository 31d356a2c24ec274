package dev.taut.problem.multiprocessor.workload;

import dev.taut.check.ProofTree;
import dev.taut.document.Node;
import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.problem.multiprocessor.check.SizedJobs;
import dev.taut.solver.Context;
import java.util.concurrent.atomic.AtomicLong;

/** The race's {@link Context}, seen in the ticks of an instance's core. */
public final class RaceProgress implements Progress {
  /** What our solvers in one race know, in ticks: with rounded ticks, doubles would lose it. */
  private static final class Standing {
    final Reduction reduction;
    final AtomicLong lower = new AtomicLong();
    volatile Best best = new Best(Long.MAX_VALUE, new long[0]);

    /** The race's objective when its schedule was last ours, or last read. */
    volatile double objectiveSeen = Double.POSITIVE_INFINITY;

    Standing(MultiprocessorInstance instance) {
      reduction = new Reduction(instance);
    }
  }

  private record Best(long makespan, long[] starts) {}

  private final Context context;
  private final Standing standing;
  private final Reduction reduction;

  public RaceProgress(MultiprocessorInstance instance, Context context) {
    this.context = context;
    standing = context.shared(Standing.class, () -> new Standing(instance));
    reduction = standing.reduction;
  }

  public Reduction reduction() {
    return reduction;
  }

  public SizedJobs core() {
    return reduction.core();
  }

  @Override
  public boolean shouldStop() {
    return !context.proceed();
  }

  @Override
  public boolean nextIteration() {
    return context.nextIteration();
  }

  @Override
  public long upper() {
    return latest().makespan;
  }

  @Override
  public long lower() {
    return Math.max(standing.lower.get(), reduction.coreBound(context.bestBound()));
  }

  @Override
  public long[] best() {
    return latest().starts.clone();
  }

  @Override
  public void offer(long[] starts) {
    long makespan = core().makespan(starts);
    if (makespan < standing.best.makespan) {
      // Workers find the same first schedules, and naming and checking a large one takes seconds.
      synchronized (standing) {
        if (makespan < standing.best.makespan) {
          publish(new Best(makespan, starts.clone()));
        }
      }
    }
  }

  private void publish(Best shorter) {
    // The race hears first: whoever sees the gap closed here may end at once.
    if (context.offer(reduction.schedule(shorter.starts))) {
      // The larger of the two, so that an outside schedule which came just now is still read.
      standing.objectiveSeen = Math.max(context.bestObjective(), reduction.bound(shorter.makespan));
    }
    standing.best = shorter;
  }

  @Override
  public void raise(long bound) {
    context.claimBound(reduction.bound(bound));
    certified(bound);
  }

  @Override
  public boolean wantsProof() {
    return context.wantsProof();
  }

  @Override
  public void prove(Node.Obj tree) {
    context.certify(ProofTree.KIND, tree);
  }

  /** Notes a bound that the race has already had as a certificate. */
  public void certified(long bound) {
    standing.lower.accumulateAndGet(bound, Math::max);
  }

  /** Takes in a schedule from outside, such as an engine's, and closes up any idle time in it. */
  private Best latest() {
    double objective = context.bestObjective();
    if (objective < standing.objectiveSeen) {
      context.bestSchedule().map(reduction::starts).ifPresent(this::offer);
      standing.objectiveSeen = Math.min(objective, standing.objectiveSeen);
    }
    return standing.best;
  }
}
