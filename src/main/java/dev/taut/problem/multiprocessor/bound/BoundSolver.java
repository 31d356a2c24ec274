package dev.taut.problem.multiprocessor.bound;

import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.problem.multiprocessor.check.Certificates;
import dev.taut.problem.multiprocessor.check.SizedJobs;
import dev.taut.problem.multiprocessor.workload.RaceProgress;
import dev.taut.solver.Context;
import dev.taut.solver.Solver;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/** Certifies the closed-form bounds at once, and then the dearer ones while the gap is open. */
public final class BoundSolver implements Solver<MultiprocessorInstance> {
  // Each LP's effort, in arithmetic steps. Counts, not the clock, keep runs repeatable.
  private static final long BY_SIZE_EFFORT = 4_000_000_000L;
  private static final long BY_JOB_EFFORT = 100_000_000;
  private static final long ONE_SIZE_PACKING_EFFORT = 6_000_000_000L;
  private static final long PACKING_EFFORT = 200_000_000;
  private static final int MOST_JOBS_ONE_BY_ONE = 200;

  @Override
  public String name() {
    return "bound";
  }

  @Override
  public String description() {
    return "certified bounds: the paper's five, counting, patterns and bin packing";
  }

  @Override
  public void solve(MultiprocessorInstance instance, Context context) {
    new Climb(instance, context).run();
  }

  private static final class Climb {
    private final MultiprocessorInstance instance;
    private final Context context;
    private final RaceProgress progress;
    private final SizedJobs core;
    private long certified;

    Climb(MultiprocessorInstance instance, Context context) {
      this.instance = instance;
      this.context = context;
      progress = new RaceProgress(instance, context);
      core = progress.core();
    }

    void run() {
      context.certify(Certificates.FORMULAS, Node.object().build());
      certified = Certificates.formulas(core);
      progress.certified(certified);
      if (!progress.reduction().isExact()) {
        context.warn(
            "durations: they have too many digits for an exact proof, so a tiny gap may remain;"
                + " round them until their sum has at most 12 digits");
      }
      if (core.count() == 0 || progress.shouldStop()) {
        return;
      }
      pattern(LpWeights.bySize(core, BY_SIZE_EFFORT, progress::shouldStop));
      if (core.count() <= MOST_JOBS_ONE_BY_ONE) {
        pattern(LpWeights.byJob(core, certified, BY_JOB_EFFORT, progress::shouldStop));
      }
      packing(core.distinctSizes().length == 1 ? ONE_SIZE_PACKING_EFFORT : PACKING_EFFORT);
    }

    private void pattern(long[] weights) {
      certify(
          Certificates.PATTERN,
          Certificates.pattern(core, weights),
          weights,
          UnaryOperator.identity());
    }

    /** Refutes ever longer horizons, in strides that double after a success and halve otherwise. */
    private void packing(long effort) {
      long stride = 1;
      long unrefuted = Certificates.MOST_PACKING_TICKS;
      while (certified < unrefuted && !progress.shouldStop()) {
        int horizon = (int) (certified + Math.min(stride - 1, (unrefuted - certified) / 2));
        long[] weights = LpWeights.against(core, horizon, effort, progress::shouldStop);
        int limit = Math.min(Certificates.MOST_PACKING_TICKS, horizon + 1 + horizon / 4);
        boolean found = Arrays.stream(weights).anyMatch(weight -> weight > 0);
        int bound = found ? Certificates.packing(core, weights, limit) : 0;
        certify(Certificates.PACKING, bound, weights, evidence -> evidence.put("ticks", bound));
        if (bound > horizon) {
          stride *= 2;
        } else {
          unrefuted = horizon;
        }
      }
    }

    private void certify(String kind, long bound, long[] weights, UnaryOperator<ObjBuilder> rest) {
      if (bound > certified) {
        double[] all = new double[instance.jobCount()];
        core.jobs().forEach(job -> all[progress.reduction().indexOf(job)] = (double) weights[job]);
        context.certify(kind, rest.apply(Node.object().put("weights", all)).build());
        certified = bound;
        progress.certified(bound);
      }
    }
  }
}
