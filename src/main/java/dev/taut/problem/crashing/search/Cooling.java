package dev.taut.problem.crashing.search;

import dev.taut.problem.crashing.bound.RootPricing;
import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.plan.CostLattice;
import dev.taut.problem.crashing.plan.Leads;
import dev.taut.problem.crashing.plan.ListSchedule;
import dev.taut.problem.crashing.plan.NonDelay;
import dev.taut.problem.crashing.plan.OrderTiming;
import dev.taut.scheduling.TabuList;
import dev.taut.solver.Context;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** One worker's walks. Each starts warm from the best schedule or a fresh one, and cools. */
final class Cooling {
  /** The first temperature, as a share of what it costs to shorten a typical job fully. */
  private static final double WARM = 0.04;

  /** The last temperature, as a share of the first. */
  private static final double COOLING = 0.02;

  /** Each walk starts up to this many times warmer or colder than usual. */
  private static final double VARIETY = 3;

  private static final int FIRST_STEPS_PER_JOB = 20;
  private static final int MOST_STEPS_PER_JOB = 2_000;
  // A walk from a lead is short and cool: it is to even out the machines, and keep the opening.
  private static final int LEADS_PER_ROUND = 2;
  private static final int LEAD_STEPS_PER_JOB = 100;
  private static final double LEAD_WARMTH = 0.2;

  private static final int STEPS_PER_OFFER = 128;

  /** How many jobs the guided starts of one walk may place together. */
  private static final int START_EFFORT = 1_500;

  private final Activities project;
  private final SplittableRandom random;
  private final Context context;
  private final TabuList tabu = new TabuList();
  private final double typicalCost;
  private ListSchedule best;

  Cooling(ListSchedule first, SplittableRandom random, Context context) {
    this.project = first.project();
    this.random = random;
    this.context = context;
    best = first;
    // The median, since a few jobs are often priced out of reach.
    double[] costs =
        IntStream.range(0, project.jobs())
            .mapToDouble(
                job -> project.prices()[job] * (project.longest()[job] - project.shortest()[job]))
            .filter(cost -> cost > 0)
            .sorted()
            .toArray();
    typicalCost = costs[costs.length / 2];
  }

  void run() {
    double[] guide =
        RootPricing.guide(project, best.cost(), context::proceed).orElse(best.durations());
    Leads leads = Leads.of(context);
    double steps = FIRST_STEPS_PER_JOB;
    for (int round = 0; context.proceed(); round++) {
      for (int turn = 0; turn < LEADS_PER_ROUND; turn++) {
        Optional<OrderTiming> led = leads.take().flatMap(this::startAlong);
        if (led.isPresent() && !walk(led.get(), Math.min(steps, LEAD_STEPS_PER_JOB), LEAD_WARMTH)) {
          return;
        }
      }
      if (context.bestObjective() < best.cost() * (1 - CostLattice.NOISE)) {
        context
            .bestSchedule()
            .map(schedule -> ListSchedule.of(project, schedule))
            .ifPresent(this::keep);
      }
      Optional<OrderTiming> start =
          round % 3 == 0 ? freshStart(guide) : OrderTiming.of(best, context::proceed);
      if (start.isEmpty() || !walk(start.get(), steps, 1)) {
        return;
      }
      steps = Math.min(MOST_STEPS_PER_JOB, 1.4 * steps);
    }
  }

  /** Starts the jobs in the lead's order while that matters, and from there on by level. */
  private Optional<OrderTiming> startAlong(Leads.Lead lead) {
    double[] urgency = NonDelay.levels(project, lead.durations());
    double top = Arrays.stream(urgency).max().orElseThrow() + project.deadline();
    Arrays.setAll(
        urgency,
        job -> lead.starts()[job] <= lead.levelFrom() ? top - lead.starts()[job] : urgency[job]);
    return OrderTiming.of(NonDelay.byUrgency(project, urgency, lead.durations()), context::proceed);
  }

  /** Returns the best of a few list schedules of the guide's durations, by blurred levels. */
  private Optional<OrderTiming> freshStart(double[] guide) {
    double[] levels = NonDelay.levels(project, guide);
    double blur = 0.08 * Arrays.stream(guide).average().orElseThrow();
    Optional<OrderTiming> chosen = Optional.empty();
    for (int tries = Math.min(10, 1 + START_EFFORT / project.jobs());
        tries > 0 && context.proceed();
        tries--) {
      double fanning = 2 * blur * random.nextDouble();
      double[] urgency = new double[levels.length];
      Arrays.setAll(
          urgency,
          job ->
              levels[job]
                  + blur * random.nextGaussian()
                  + fanning * Math.min(6, project.graph().after(job).length));
      Optional<OrderTiming> timing =
          OrderTiming.of(NonDelay.byUrgency(project, urgency, guide), context::proceed);
      if (timing.isPresent() && (chosen.isEmpty() || timing.get().cost() < chosen.get().cost())) {
        chosen = timing;
        keep(timing.get().plan());
      }
    }
    return chosen
        .filter(timing -> timing.plan().meetsDeadline())
        .or(() -> OrderTiming.of(best, context::proceed));
  }

  /** Returns false if told to stop. */
  private boolean walk(OrderTiming timing, double stepsPerJob, double warmth) {
    long steps = (long) (stepsPerJob * project.jobs());
    Walk walk = new Walk(timing, tabu, random);
    // A walk stays about its temperature too dear per machine, which should not dwarf the open gap.
    double open =
        (best.cost() - Math.max(project.fixedCost(), context.bestBound())) / project.machines();
    double temperature =
        warmth
            * Math.min(WARM * typicalCost, 3 * Math.max(0, open))
            * Math.pow(VARIETY, random.nextDouble(-1, 1));
    double decay = Math.pow(COOLING, 1.0 / (double) steps);
    double record = best.cost();
    for (long step = 0; step < steps; step++) {
      if (!context.nextIteration()) {
        best.offer(context);
        return false;
      }
      temperature *= decay;
      if (walk.step(temperature) && timing.cost() < record * (1 - CostLattice.NOISE)) {
        record = timing.cost();
        ListSchedule plan = timing.plan();
        best = plan.meetsDeadline() ? plan : best;
      }
      if (step % STEPS_PER_OFFER == 0 || step == steps - 1) {
        best.offer(context);
      }
    }
    return true;
  }

  private void keep(ListSchedule plan) {
    if (plan.meetsDeadline() && plan.cost() < best.cost()) {
      best = plan;
      best.offer(context);
    }
  }
}
