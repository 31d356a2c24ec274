package dev.taut.problem.multiprocessor.bound;

import dev.taut.check.Rejection;
import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import dev.taut.document.Words;
import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.problem.multiprocessor.MultiprocessorInstance.Job;
import dev.taut.problem.multiprocessor.workload.Reduction;
import dev.taut.problem.multiprocessor.workload.Workload;
import java.util.Arrays;

/** The kinds of certificate: their evidence, and what it proves. No solver is involved. */
public final class Certificates {
  /** The best of the closed-form bounds, which need no evidence. */
  static final String FORMULAS = "formulas";

  /** {@link PatternBound}, with a weight for each job. */
  static final String PATTERN = "pattern";

  /** {@link PackingBound}, with a weight for each job and the ticks to check up to. */
  static final String PACKING = "packing";

  static final int MOST_PACKING_TICKS = 1_000_000;

  /** A million of these still fit in a long. */
  private static final double HEAVIEST = 0x1p40;

  private static final long MOST_CELLS = 2_000_000_000;

  private Certificates() {}

  /**
   * The bound that the evidence proves, whatever it holds.
   *
   * @throws Rejection if it is no evidence for this instance
   */
  public static double recheck(MultiprocessorInstance instance, String kind, Fields evidence) {
    Reduction reduction = new Reduction(instance);
    Workload core = reduction.core();
    return switch (kind) {
      case FORMULAS ->
          Math.max(
              reduction.bound(formulas(core)),
              instance.jobs().stream().mapToDouble(Job::duration).max().orElse(0));
      case PATTERN -> reduction.bound(pattern(core, weights(instance, reduction, evidence)));
      case PACKING ->
          reduction.bound(
              packing(core, weights(instance, reduction, evidence), evidence.whole("ticks")));
      default ->
          throw new Rejection(Words.quote(kind) + " is no kind of certificate for multiprocessor");
    };
  }

  static long formulas(Workload core) {
    return Math.max(PaperBounds.atRoot(core).best(), CountingBound.of(core));
  }

  /** Evidence with a weight for each of the instance's jobs: 0 for those outside the core. */
  static ObjBuilder evidence(MultiprocessorInstance instance, Reduction reduction, long[] weights) {
    double[] all = new double[instance.jobCount()];
    for (int job = 0; job < weights.length; job++) {
      all[reduction.indexOf(job)] = (double) weights[job];
    }
    return Node.object().put("weights", all);
  }

  private static long pattern(Workload core, long[] weights) {
    requireAffordable(Items.sideBySide(core, job -> weights[job]), core.machines());
    return PatternBound.of(core, weights);
  }

  private static long packing(Workload core, long[] weights, int ticks) {
    Rejection.unless(
        ticks >= 1 && ticks <= MOST_PACKING_TICKS && core.longest() <= ticks,
        () -> "the certificate's ticks, " + ticks + ", are out of range");
    requireAffordable(Items.endToEnd(core, job -> weights[job]), ticks);
    return PackingBound.of(core, weights, ticks);
  }

  private static void requireAffordable(Items items, int capacity) {
    Rejection.unless(
        items.knapsack(capacity).cells() <= MOST_CELLS,
        () -> "the certificate's knapsack is larger than any that Taut writes");
  }

  private static long[] weights(
      MultiprocessorInstance instance, Reduction reduction, Fields evidence) {
    double[] all = evidence.numbers("weights");
    Rejection.unless(
        all.length == instance.jobCount(),
        () ->
            "the certificate has "
                + Words.count(all.length, "weight")
                + " for "
                + Words.count(instance.jobCount(), "job"));
    Rejection.unless(
        Arrays.stream(all)
            .allMatch(each -> each >= 0 && each <= HEAVIEST && each == Math.rint(each)),
        () -> "the certificate's weights must be whole numbers from 0 to 2^40");
    return reduction.core().jobs().mapToLong(job -> (long) all[reduction.indexOf(job)]).toArray();
  }
}
