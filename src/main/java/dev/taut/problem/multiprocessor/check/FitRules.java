package dev.taut.problem.multiprocessor.check;

import dev.taut.check.CapacityBound;
import dev.taut.check.ProofTree;
import dev.taut.check.Rejection;
import dev.taut.document.Fields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The rules of a proof that the jobs from some size on do not fit before a deadline. The arguments
 * are in {@code models/multiprocessor.md}.
 */
public final class FitRules implements ProofTree.Rules<FitRules.Case> {
  public static final int BRANCH = 0;
  public static final int TOO_LONG = 1;
  public static final int COVERED = 2;
  public static final int PAPER = 3;

  /** The rule of the first set of weights; the others follow. */
  public static final int WEIGHTS = 4;

  private static final int MOST_JOBS = 600;
  private static final int MOST_MACHINES = 4096;
  private static final int MOST_WEIGHTS = 64;
  private static final long MOST_LONGS_KEPT = 40_000_000;

  /** What a kept case and its place in the table cost beyond its rooms. */
  private static final int OVERHEAD = 6;

  /**
   * Some jobs, in rising order, that are to fit in the machines' rooms.
   *
   * @param jobs those left
   * @param room each machine's, the largest first
   */
  public record Case(int[] jobs, long[] room) {}

  /** The jobs that are searched, the widest first. */
  public final SizedJobs jobs;

  /** The time of the jobs that are too wide to run beside any of those. */
  public final long soloTime;

  private final UsableRoom usable;
  private final List<long[]> weights = new ArrayList<>();
  private final List<long[]> heaviest = new ArrayList<>();
  private final Map<BitSet, List<long[]>> closed = new HashMap<>();
  private long longsKept;

  public FitRules(SizedJobs core, int leastSize) {
    int mostSize = core.machines() - leastSize;
    Rejection.unless(
        leastSize >= 1 && leastSize <= mostSize + 1, () -> "the least size is out of range");
    jobs =
        core.select(
            core.widestFirst(job -> core.size(job) >= leastSize && core.size(job) <= mostSize));
    Rejection.unless(
        jobs.count() <= MOST_JOBS && jobs.machines() <= MOST_MACHINES,
        () -> "the instance is too large for a tree");
    soloTime = core.jobs().filter(job -> core.size(job) > mostSize).mapToLong(core::duration).sum();
    usable = new UsableRoom(jobs);
  }

  /** Returns the ticks before which no schedule of the core ends. */
  static long recheck(SizedJobs core, Fields evidence) {
    FitRules rules = new FitRules(core, evidence.whole("leastSize"));
    evidence
        .objects("sets", set -> CapacityBound.weights(set, rules.jobs.count()))
        .forEach(rules::addWeights);
    double ticks = evidence.number("ticks");
    Rejection.unless(
        ticks == Math.rint(ticks)
            && ticks > (double) rules.soloTime
            && ticks <= (double) core.totalDuration(),
        () -> "its ticks are out of range");
    ProofTree.check(rules.root((long) ticks - 1), rules, evidence);
    return (long) ticks;
  }

  public void addWeights(long[] byJob) {
    Rejection.unless(weights.size() < MOST_WEIGHTS, () -> "it has too many sets of weights");
    weights.add(byJob);
    heaviest.add(CapacityBound.heaviestByRoom(jobs.sizes(), byJob, jobs.machines()));
  }

  public Case root(long deadline) {
    long[] room = new long[jobs.machines()];
    Arrays.fill(room, deadline - soloTime);
    return new Case(jobs.jobs().toArray(), room);
  }

  @Override
  public List<Case> split(Case open, ProofTree.Numbers numbers) {
    Rejection.unless(open.jobs().length > 0, () -> "all jobs fit");
    int rule = (int) numbers.next(WEIGHTS + weights.size() - 1L);
    if (rule == BRANCH) {
      return branch(rounded(open));
    }
    boolean holds =
        switch (rule) {
          case TOO_LONG -> hasTooLong(rounded(open));
          case COVERED ->
              covers(
                  closedAlike(open).get((int) numbers.next(closedAlike(open).size() - 1L)),
                  open.room());
          case PAPER -> paperRefutes(jobs, open.jobs(), rounded(open).room());
          default -> outweighs(rule - WEIGHTS, open) || outweighs(rule - WEIGHTS, rounded(open));
        };
    Rejection.unless(holds, () -> "its rule does not close its case");
    return List.of();
  }

  @Override
  public int words(Case open) {
    return open.jobs().length / 2 + open.room().length;
  }

  @Override
  public void closed(Case whole) {
    long[] equivalent = new long[jobs.machines()];
    usable.round(whole.jobs(), whole.room().clone(), equivalent);
    longsKept += equivalent.length + OVERHEAD;
    Rejection.unless(longsKept <= MOST_LONGS_KEPT, () -> "the proof has too many cases");
    closed.computeIfAbsent(set(whole), set -> new ArrayList<>(2)).add(equivalent);
  }

  /** Returns the case with each room lowered to what its jobs can use. */
  public Case rounded(Case open) {
    long[] room = open.room().clone();
    usable.round(open.jobs(), room, new long[room.length]);
    return new Case(open.jobs(), room);
  }

  public boolean hasTooLong(Case open) {
    for (int job : open.jobs()) {
      if (jobs.duration(job) > open.room()[jobs.size(job) - 1]) {
        return true;
      }
    }
    return false;
  }

  /** Returns the rooms of the closed cases with the same jobs, in the order of their closing. */
  public List<long[]> closedAlike(Case open) {
    return closed.getOrDefault(set(open), List.of());
  }

  public static boolean covers(long[] closedRoom, long[] room) {
    for (int machine = 0; machine < room.length; machine++) {
      if (room[machine] > closedRoom[machine]) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether the jobs' weighted work is more than the rooms can get through. */
  public boolean outweighs(int set, Case open) {
    long[] weight = weights.get(set);
    long[] most = heaviest.get(set);
    long spare = 0;
    try {
      for (int machine = 0; machine < open.room().length; machine++) {
        spare =
            Math.addExact(
                spare, Math.multiplyExact(most[machine + 1] - most[machine], open.room()[machine]));
      }
      for (int job : open.jobs()) {
        spare = Math.subtractExact(spare, Math.multiplyExact(weight[job], jobs.duration(job)));
      }
    } catch (ArithmeticException tooLarge) {
      return false;
    }
    return spare < 0;
  }

  /** Returns whether one of the paper's five bounds shows that the jobs do not fit in the rooms. */
  public static boolean paperRefutes(SizedJobs workload, int[] left, long[] room) {
    long[] ready = Arrays.stream(room).map(each -> room[0] - each).toArray();
    return new PaperBounds(workload.select(left), ready).best() > room[0];
  }

  private List<Case> branch(Case open) {
    Rejection.unless(!hasTooLong(open), () -> "it splits a case in which a job is too long");
    int[] left = open.jobs();
    long dominated = Rooms.afterEarliestEnd(open.room(), jobs, left);
    List<Case> parts = new ArrayList<>();
    for (int at = 0; at < left.length; at++) {
      int size = jobs.size(left[at]);
      long duration = jobs.duration(left[at]);
      boolean repeats =
          at > 0 && jobs.size(left[at - 1]) == size && jobs.duration(left[at - 1]) == duration;
      if (open.room()[size - 1] > dominated && !repeats) {
        Case part = new Case(Arrays.copyOf(left, left.length - 1), new long[open.room().length]);
        System.arraycopy(left, at + 1, part.jobs(), at, left.length - 1 - at);
        Rooms.place(open.room(), size, duration, part.room());
        parts.add(part);
      }
    }
    return parts;
  }

  private BitSet set(Case open) {
    BitSet set = new BitSet(jobs.count());
    for (int job : open.jobs()) {
      set.set(job);
    }
    return set;
  }
}
