package dev.taut.problem.crashing.check;

import dev.taut.check.Conclusion;
import dev.taut.check.Outward;
import dev.taut.document.Words;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A limit below which no deadline can be met, with the reasons in a planner's words. */
public final class ShortestDeadline {
  /** The certificate that says no more than "work this limit out". */
  public static final String KIND = "too-short";

  private static final int MOST_NAMES = 12;

  /** How many jobs all the tries of a tail may look at together. */
  private static final int MOST_VISITS = 50_000;

  private final Activities project;
  private final double[] chainStarts;
  private final int chainEnd;
  private double needed;
  private Supplier<String> cause;

  public ShortestDeadline(Activities project, Margins margins) {
    this.project = project;
    chainStarts =
        project
            .graph()
            .earliestStarts(
                project.shortest(),
                (start, length) -> Outward.addDown(start, project.below(length)));
    chainEnd = highest(job -> project.soonestEnd(job, chainStarts[job]));
    needed = chainLength();
    cause = this::chain;
    if (!project.isUnlimited()) {
      weighWork(margins.heads(), margins.tails(), false);
      weighWork(margins.tails(), margins.heads(), true);
      weighJobs(margins);
    }
  }

  /** Returns the limit in ticks. */
  public double needed() {
    return needed;
  }

  public boolean isMissed() {
    return !project.meets(needed);
  }

  /** Returns why the deadline cannot be met, or else that nothing is proved. */
  Conclusion proves() {
    if (!isMissed()) {
      return Conclusion.atLeast(0);
    }
    boolean chainToo = chainLength() < needed && !project.meets(chainLength());
    return Conclusion.infeasible(
        (chainToo ? chain() + "; and " : "")
            + cause.get()
            + ". "
            + Postponement.until(project, needed));
  }

  private void weighWork(double[] heads, double[] tails, boolean backwards) {
    RemainingWork workload = new RemainingWork(project);
    double[] tried =
        Arrays.stream(tails).sorted().distinct().limit(1 + MOST_VISITS / project.jobs()).toArray();
    for (double tail : tried) {
      for (int job = 0; job < project.jobs(); job++) {
        if (tails[job] >= tail) {
          workload.add(job, heads[job]);
        }
      }
      RemainingWork.Finish finish = workload.finish();
      if (finish.work() > 0 && Outward.addDown(finish.end(), tail) > needed) {
        needed = Outward.addDown(finish.end(), tail);
        IntPredicate involved =
            job ->
                tails[job] >= tail
                    && project.shortest()[job] > 0
                    && heads[job] + project.shortest()[job] > finish.from();
        cause =
            () ->
                work(
                    involved,
                    finish.work(),
                    backwards ? tail : finish.from(),
                    backwards ? finish.from() : tail);
      }
    }
  }

  private void weighJobs(Margins margins) {
    IntToDoubleFunction through =
        job -> Outward.addDown(project.soonestEnd(job, margins.heads()[job]), margins.tails()[job]);
    int job = highest(through);
    if (through.applyAsDouble(job) > needed) {
      needed = through.applyAsDouble(job);
      cause =
          () ->
              "on "
                  + Words.count(project.machines(), "machine")
                  + ", the work that must come before "
                  + name(job)
                  + " takes at least "
                  + time(margins.heads()[job])
                  + ", the job itself "
                  + time(project.shortest()[job])
                  + ", and the work that must come after it "
                  + time(margins.tails()[job]);
    }
  }

  private String work(IntPredicate involved, double work, double head, double tail) {
    return names(IntStream.range(0, project.jobs()).filter(involved).boxed().toList(), ", ")
        + " hold at least "
        + time(work)
        + " of work"
        + (head > 0 ? " that cannot start before " + time(head) : "")
        + (tail > 0
            ? (head > 0 ? " and" : " that") + " must leave " + time(tail) + " for later jobs"
            : "")
        + ", which is too much for "
        + Words.count(project.machines(), "machine");
  }

  private String chain() {
    Deque<Integer> chain = new ArrayDeque<>();
    for (int job = chainEnd; job >= 0; ) {
      chain.addFirst(job);
      double start = chainStarts[job];
      job =
          Arrays.stream(project.graph().before(job))
              .filter(earlier -> project.soonestEnd(earlier, chainStarts[earlier]) == start)
              .findFirst()
              .orElse(-1);
    }
    // A planner must shorten one of these jobs, so a chain of any usual length is named in full.
    String names =
        chain.size() <= 5 * MOST_NAMES
            ? chain.stream().map(this::name).collect(Collectors.joining(" -> "))
            : names(List.copyOf(chain), " -> ");
    return (chain.size() == 1 ? "the job " : "the chain ")
        + names
        + " takes "
        + time(chainLength())
        + " even at its shortest";
  }

  private double chainLength() {
    return project.soonestEnd(chainEnd, chainStarts[chainEnd]);
  }

  private int highest(IntToDoubleFunction value) {
    return IntStream.range(0, project.jobs())
        .reduce((best, job) -> value.applyAsDouble(job) > value.applyAsDouble(best) ? job : best)
        .orElseThrow();
  }

  private String names(List<Integer> jobs, String separator) {
    return jobs.stream().limit(MOST_NAMES).map(this::name).collect(Collectors.joining(separator))
        + (jobs.size() > MOST_NAMES
            ? " and " + Words.count(jobs.size() - MOST_NAMES, "more job")
            : "");
  }

  private String name(int job) {
    return Words.quote(project.instance().jobs().get(job).id());
  }

  private String time(double ticks) {
    return Postponement.time(project, ticks);
  }
}
