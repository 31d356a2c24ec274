package dev.taut.problem.crashing.plan;

import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.check.Graph;
import dev.taut.scheduling.TimeNetwork;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * A project's jobs, links and deadline as a {@link TimeNetwork}, with two spare arcs per job.
 *
 * <p>A job is two arcs from its start to its end: a hard one as long as its shortest duration, and
 * one as long as its longest that gives way at its price. The deadline gives way too, at more than
 * all prices together, so it is passed only where nothing else helps, and every order has a cost.
 */
public class CrashingFlow {
  static final int ORIGIN = 0;
  static final int FINISH = 1;
  private static final int ARCS_PER_JOB = 6;
  private static final long LATENESS_CAPACITY = 1L << 58;
  private static final int PIVOTS_PER_POLL = 32;

  /** The share of all time by which sums may be off, where they are not of whole ticks. */
  private static final double TIME_NOISE = 1e-13;

  final Activities project;
  final TimeNetwork network;

  /** The latest time that an event of an optimum can have. */
  final double span;

  /** What one unit of flow is worth. */
  final double flowUnit;

  private final int firstLink;

  /** Builds the network with these prices in place of the project's. */
  CrashingFlow(Activities project, double[] prices) {
    this.project = project;
    Graph graph = project.graph();
    double total = Arrays.stream(prices).sum();
    flowUnit = (total > 0 ? 1.5 * total : 1) / (double) LATENESS_CAPACITY;
    span = Math.max(project.deadline(), Arrays.stream(project.shortest()).sum());
    firstLink = ARCS_PER_JOB * project.jobs();
    int deadlineArc = firstLink + graph.links();
    double tolerance = project.isWhole() ? 0.5 : TIME_NOISE * span;
    network = new TimeNetwork(2 * project.jobs() + 2, deadlineArc + 1, tolerance);
    network.add(deadlineArc, FINISH, ORIGIN, -project.deadline(), LATENESS_CAPACITY);
    for (int job = 0; job < project.jobs(); job++) {
      int arc = ARCS_PER_JOB * job;
      network.add(
          arc,
          startOf(job),
          endOf(job),
          project.longest()[job],
          Math.max(1, (long) (prices[job] / flowUnit)));
      network.add(arc + 1, startOf(job), endOf(job), project.shortest()[job], TimeNetwork.HARD);
      if (graph.before(job).length == 0) {
        network.add(arc + 2, ORIGIN, startOf(job), 0, TimeNetwork.HARD);
      }
      if (graph.after(job).length == 0) {
        network.add(arc + 3, endOf(job), FINISH, 0, TimeNetwork.HARD);
      }
    }
    for (int link = 0; link < graph.links(); link++) {
      network.add(
          firstLink + link, endOf(graph.from(link)), startOf(graph.to(link)), 0, TimeNetwork.HARD);
    }
  }

  /** Returns the optimum with no machine limit under these prices, unless told to stop. */
  public static Optional<CrashingFlow> unlimited(
      Activities project, double[] prices, BooleanSupplier proceed) {
    CrashingFlow solved = new CrashingFlow(project, prices);
    return solved.solve(project.graph().order(), proceed) ? Optional.of(solved) : Optional.empty();
  }

  /** Solves from nothing, given the jobs in an order that all arcs keep. False if stopped. */
  final boolean solve(int[] order, BooleanSupplier proceed) {
    for (int job : order) {
      network.hang(startOf(job));
      network.hang(endOf(job));
    }
    network.hang(FINISH);
    for (long pivots = 1; network.improve() >= 0; pivots++) {
      if (pivots % PIVOTS_PER_POLL == 0 && !proceed.getAsBoolean()) {
        return false;
      }
    }
    return true;
  }

  public final double start(int job) {
    return network.time(startOf(job));
  }

  public final double end(int job) {
    return Math.min(network.time(endOf(job)), start(job) + project.longest()[job]);
  }

  /** Returns what the optimum would gain per tick if the job were shorter for free. */
  public final double jobPrice(int job) {
    return (double) (network.flow(ARCS_PER_JOB * job) + network.flow(ARCS_PER_JOB * job + 1))
        * flowUnit;
  }

  /** Returns what the optimum would gain per tick by which the link's jobs might overlap. */
  public final double linkPrice(int link) {
    return (double) network.flow(firstLink + link) * flowUnit;
  }

  /** Returns the present times as a plan, in which a job may start earlier or change machines. */
  public final ListSchedule plan() {
    double[] starts = new double[project.jobs()];
    double[] durations = new double[project.jobs()];
    for (int job = 0; job < starts.length; job++) {
      starts[job] = start(job);
      double length = end(job) - start(job);
      // Rounding must not shorten a job, since its price may be high.
      boolean full =
          length >= project.longest()[job] - (project.isWhole() ? 0 : Math.ulp(end(job)));
      durations[job] =
          full
              ? project.longest()[job]
              : project.clamp(job, length > network.tolerance() ? length : 0);
    }
    return ListSchedule.byKeys(project, starts, durations);
  }

  /** Returns the cost of passing the deadline by as much as the present times do. */
  final double latenessCost() {
    double last = network.time(FINISH);
    return project.meets(last)
        ? 0
        : (last - project.deadline()) * (double) LATENESS_CAPACITY * flowUnit;
  }

  /** Returns the job's spare arc number 0 or 1. */
  static int spareArc(int job, int spare) {
    return ARCS_PER_JOB * job + 4 + spare;
  }

  static int startOf(int job) {
    return 2 * job + 2;
  }

  static int endOf(int job) {
    return 2 * job + 3;
  }
}
