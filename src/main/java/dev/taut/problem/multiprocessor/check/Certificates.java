package dev.taut.problem.multiprocessor.check;

import dev.taut.check.CapacityBound;
import dev.taut.check.ProofTree;
import dev.taut.check.Rejection;
import dev.taut.document.Fields;
import dev.taut.document.Words;
import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.problem.multiprocessor.MultiprocessorInstance.Job;
import java.util.Arrays;

/** The kinds of certificate, and what each proves, in whole numbers. */
public final class Certificates {
  public static final String FORMULAS = "formulas";
  public static final String PATTERN = "pattern";
  public static final String PACKING = "packing";

  public static final int MOST_PACKING_TICKS = 1_000_000;

  private Certificates() {}

  /**
   * The bound that the evidence proves, whatever it holds.
   *
   * @throws Rejection if it is no evidence for this instance
   */
  static double recheck(MultiprocessorInstance instance, String kind, Fields evidence) {
    CoreSplit split = new CoreSplit(instance);
    SizedJobs core = split.core();
    return switch (kind) {
      case FORMULAS ->
          Math.max(
              split.bound(formulas(core)),
              instance.jobs().stream().mapToDouble(Job::duration).max().orElse(0));
      case ProofTree.KIND -> split.bound(FitRules.recheck(core, evidence));
      case PATTERN -> split.bound(pattern(core, weights(instance, split, evidence)));
      case PACKING ->
          split.bound(packing(core, weights(instance, split, evidence), evidence.whole("ticks")));
      default ->
          throw new Rejection(Words.quote(kind) + " is no kind of certificate for multiprocessor");
    };
  }

  /** The best of the closed-form bounds, which need no evidence. */
  public static long formulas(SizedJobs core) {
    return Math.max(PaperBounds.atRoot(core).best(), CountingBound.of(core));
  }

  /** The {@link CapacityBound} of the machines. */
  public static long pattern(SizedJobs core, long[] weights) {
    return CapacityBound.ticks(core.sizes(), core.durations(), core.machines(), weights);
  }

  /**
   * The bin-packing bound, up to {@code limit}. Let V(T) be the most weight that one machine can
   * run within T. If Σ weight · size exceeds m · V(T), no schedule ends by T.
   */
  public static int packing(SizedJobs core, long[] weights, int limit) {
    Rejection.unless(
        limit >= 1 && limit <= MOST_PACKING_TICKS && core.longest() <= limit,
        () -> "the certificate's ticks, " + limit + ", are out of range");
    int[] lengths = Arrays.stream(core.durations()).mapToInt(Math::toIntExact).toArray();
    long[] heaviest = CapacityBound.heaviestByRoom(lengths, weights, limit);
    long[] sizes = Arrays.stream(core.sizes()).asLongStream().toArray();
    long share = CapacityBound.share(weights, sizes, core.machines());
    int bound = 0;
    while (bound < limit && heaviest[bound] < share) {
      bound++;
    }
    return bound;
  }

  private static long[] weights(MultiprocessorInstance instance, CoreSplit split, Fields evidence) {
    long[] all = CapacityBound.weights(evidence, instance.jobCount());
    return split.core().jobs().mapToLong(job -> all[split.indexOf(job)]).toArray();
  }
}
