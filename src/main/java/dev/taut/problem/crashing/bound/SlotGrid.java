package dev.taut.problem.crashing.bound;

import dev.taut.check.Outward;
import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.check.Margins;
import dev.taut.problem.crashing.plan.Leads;
import dev.taut.problem.crashing.plan.ListSchedule;
import dev.taut.problem.crashing.plan.NonDelay;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * A project with the time up to its deadline cut into equal slots, and all events between slots.
 *
 * <p>With a slot per tick nothing is lost. With fewer, durations are rounded outwards and the cost
 * goes on linearly beyond them, which is a relaxation: shift a schedule by a random part of a slot
 * and round every event down, and the result is a schedule here with the same mean cost.
 */
public final class SlotGrid {
  /** Keeps a rounding outward in spite of the error of inexact times. */
  private static final double NUDGE = 1e-9;

  private static final int FEW_JOBS = 40;

  private final Activities project;
  private final Margins margins;
  private final int slots;
  private final double width;
  private final boolean exact;
  private final boolean nearest;
  private final int[] shortest;
  private final int[] longest;
  private final double[] prices;
  private final double baseCost;

  /** Cuts time into ticks if there are at most so many, or else into so many slots. */
  public SlotGrid(Activities project, Margins margins, int mostSlots) {
    this(project, margins, mostSlots, false);
  }

  private SlotGrid(Activities project, Margins margins, int mostSlots, boolean nearest) {
    this.nearest = nearest;
    this.project = project;
    this.margins = margins;
    exact = isExact(project, mostSlots);
    slots = exact || project.deadline() == 0 ? (int) project.deadline() : mostSlots;
    width = slots == 0 ? 1 : project.deadline() / slots;
    shortest = Arrays.stream(project.shortest()).mapToInt(this::down).toArray();
    longest = Arrays.stream(project.longest()).mapToInt(this::up).toArray();
    prices = Arrays.stream(project.prices()).map(price -> price * width).toArray();
    // A dear job's rounded length nearly cancels its own, so that each term is rounded down.
    double base = project.fixedCost();
    for (int job = 0; job < longest.length; job++) {
      double most = project.below(project.longest()[job]);
      base += project.prices()[job] * (most - Outward.timesUp(longest[job], width));
    }
    baseCost = base;
  }

  /** Returns a grid that rounds to the nearest slot: it has no bias, but it is no relaxation. */
  static SlotGrid estimate(Activities project, Margins margins, int mostSlots) {
    return new SlotGrid(project, margins, mostSlots, true);
  }

  public static boolean isExact(Activities project, int mostSlots) {
    return project.isWhole() && project.deadline() <= mostSlots;
  }

  public Activities project() {
    return project;
  }

  public int slots() {
    return slots;
  }

  /** Returns the length of a slot in ticks. */
  public double width() {
    return width;
  }

  /** Returns whether a slot is a tick, so that this is the project itself. */
  public boolean isExact() {
    return exact;
  }

  public int shortest(int job) {
    return shortest[job];
  }

  public int longest(int job) {
    return longest[job];
  }

  /** Returns what a slot saved on the job costs. */
  public double price(int job) {
    return prices[job];
  }

  /** Returns the cost with every job at its longest, than which nothing is cheaper. */
  public double baseCost() {
    return baseCost;
  }

  /**
   * Returns a cost well above that of any schedule: a bound that reaches it shows there is none.
   */
  public double impossibleCost() {
    double dearest = project.cost(project.shortest());
    return dearest + 0.01 * Math.max(1, dearest);
  }

  /** Returns the windows that the margins leave, unless one of them is empty. */
  public Optional<Windows> windows() {
    Windows windows = new Windows(this);
    for (int job = 0; job < project.jobs(); job++) {
      windows.raise(Windows.start(job), down(margins.heads()[job]));
      windows.lower(Windows.end(job), slots - down(margins.tails()[job]));
    }
    return windows.propagate() ? Optional.of(windows) : Optional.empty();
  }

  /** Returns whether there are so many jobs that the machines can be evened out at no cost. */
  public boolean hasManyJobs() {
    return project.jobs() > FEW_JOBS;
  }

  /** Returns the slot in which list scheduling with these durations first uses every machine. */
  int filledAt(double[] durations) {
    ListSchedule plan = NonDelay.byLevel(project, durations);
    int[] openers = plan.openers();
    return openers.length < project.machines()
        ? slots
        : Math.min(slots, down(plan.start(openers[openers.length - 1])));
  }

  /** Returns the duration that a job can have nearest to so many slots. */
  public double duration(int job, double length) {
    double rounded = Math.rint(length);
    if (rounded <= shortest[job] || rounded >= longest[job]) {
      return rounded <= shortest[job] ? project.shortest()[job] : project.longest()[job];
    }
    return project.clamp(job, project.nearest(length * width));
  }

  /** Lists the jobs by their starts, given each event's time in slots. */
  public ListSchedule plan(IntToDoubleFunction times) {
    Leads.Lead lead = lead(times, slots);
    return ListSchedule.byKeys(project, lead.starts(), lead.durations());
  }

  /** The same times as a lead, whose prices are level from the given slot on. */
  public Leads.Lead lead(IntToDoubleFunction times, int levelFrom) {
    double[] starts = new double[project.jobs()];
    double[] durations = new double[project.jobs()];
    Arrays.setAll(starts, job -> width * times.applyAsDouble(Windows.start(job)));
    Arrays.setAll(
        durations,
        job ->
            duration(
                job,
                times.applyAsDouble(Windows.end(job)) - times.applyAsDouble(Windows.start(job))));
    return new Leads.Lead(starts, durations, width * levelFrom);
  }

  private int down(double ticks) {
    return (int)
        Math.min(
            slots + 1,
            exact || nearest ? Math.rint(ticks / width) : Math.floor(ticks / width * (1 - NUDGE)));
  }

  private int up(double ticks) {
    return (int)
        Math.min(
            slots + 1,
            exact || nearest ? Math.rint(ticks / width) : Math.ceil(ticks / width * (1 + NUDGE)));
  }
}
