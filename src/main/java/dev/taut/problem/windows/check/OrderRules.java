package dev.taut.problem.windows.check;

import dev.taut.check.Conclusion;
import dev.taut.check.Outward;
import dev.taut.check.ProofTree;
import dev.taut.check.Rejection;
import dev.taut.document.Fields;
import dev.taut.problem.windows.WindowsInstance;
import dev.taut.problem.windows.WindowsInstance.Job;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rules of a proof that orders pairs of jobs, and closes each case by prices on time. */
public final class OrderRules implements ProofTree.Rules<OrderRules.Case> {
  public static final int PAIR = 0;
  public static final int PARTS = 1;
  public static final int PRICES = 2;
  public static final int OVERLOAD = 3;

  /** Jobs, orders and prices, over all cases. */
  private static final long MOST_WORK = 50_000_000;

  /** Some jobs, with their windows narrowed by the orders so far. */
  public static final class Case {
    public final List<Job> jobs;
    private final List<List<String>> orders;
    private final @Nullable Case whole;
    private boolean isSum;
    private double bound = Double.POSITIVE_INFINITY;

    private Case(List<Job> jobs, List<List<String>> orders, @Nullable Case whole) {
      this.jobs = jobs;
      this.orders = orders;
      this.whole = whole;
    }

    /** Returns all of an instance's jobs, by release date. */
    public static Case of(WindowsInstance instance) {
      return new Case(byRelease(instance.jobs()), List.of(), null);
    }

    /** A job is due no later than one that follows it, which is released no earlier. */
    public Case ordered(int first, int second) {
      List<List<String>> more = new ArrayList<>(orders);
      more.add(List.of(jobs.get(first).id(), jobs.get(second).id()));
      Map<String, Job> narrowed = new LinkedHashMap<>();
      jobs.forEach(job -> narrowed.put(job.id(), job));
      for (boolean changed = true; changed; ) {
        changed = false;
        for (List<String> order : more) {
          Job one = narrowed.get(order.get(0));
          Job next = narrowed.get(order.get(1));
          if (one != null
              && next != null
              && (one.due() > next.due() || one.release() > next.release())) {
            narrowed.put(one.id(), within(one, one.release(), Math.min(one.due(), next.due())));
            narrowed.put(
                next.id(), within(next, Math.max(one.release(), next.release()), next.due()));
            changed = true;
          }
        }
      }
      return new Case(byRelease(narrowed.values()), more, this);
    }

    /** Returns the jobs before a place and those from it on, whose least costs add up. */
    public List<Case> parts(int place) {
      return List.of(
          new Case(jobs.subList(0, place), orders, this),
          new Case(jobs.subList(place, jobs.size()), orders, this));
    }
  }

  private final double exponent;
  private final List<Fields> leaves;
  private long work;

  public OrderRules(double exponent, List<Fields> leaves) {
    this.exponent = exponent;
    this.leaves = leaves;
  }

  static Conclusion recheck(WindowsInstance instance, Fields evidence) {
    Case root = Case.of(instance);
    ProofTree.check(
        root,
        new OrderRules(instance.exponent(), evidence.objects("leaves", Fields::allowOthers)),
        evidence);
    return root.bound == Double.POSITIVE_INFINITY
        ? Conclusion.infeasible(
            "in every order some job is late, even at the minimum durations; widen a window or lower a minDuration")
        : Conclusion.atLeast(root.bound);
  }

  @Override
  public List<Case> split(Case open, ProofTree.Numbers numbers) {
    work += words(open);
    Rejection.unless(work <= MOST_WORK, () -> "the proof has too many cases");
    int last = open.jobs.size() - 1;
    int rule = (int) numbers.next(OVERLOAD);
    if (rule == PAIR) {
      int one = (int) numbers.next(last);
      int other = (int) numbers.next(last);
      Rejection.unless(one != other, () -> "it orders a job with itself");
      return List.of(open.ordered(one, other), open.ordered(other, one));
    }
    if (rule == PARTS) {
      open.isSum = true;
      open.bound = 0;
      return open.parts(1 + (int) numbers.next(last - 1L));
    }
    Fields leaf = leaves.get((int) numbers.next(leaves.size() - 1L));
    // Many cases may cite one long leaf.
    work += rule == PRICES ? leaf.numbers("times").length : 0;
    open.bound =
        (rule == PRICES
                ? PriceCertificate.recheck(open.jobs, exponent, leaf)
                : NoFit.recheckOverload(open.jobs, leaf))
            .bound();
    closed(open);
    return List.of();
  }

  @Override
  public int words(Case open) {
    return open.jobs.size() + open.orders.size();
  }

  @Override
  public void closed(Case part) {
    Case whole = part.whole;
    if (whole != null) {
      whole.bound =
          whole.isSum
              ? Outward.addDown(whole.bound, part.bound)
              : Math.min(whole.bound, part.bound);
    }
  }

  private static List<Job> byRelease(Collection<Job> jobs) {
    return jobs.stream().sorted(Comparator.comparingDouble(Job::release)).toList();
  }

  private static Job within(Job job, double release, double due) {
    return new Job(job.id(), release, due, job.workload(), job.minDuration(), job.maxDuration());
  }
}
