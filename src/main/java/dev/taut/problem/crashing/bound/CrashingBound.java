package dev.taut.problem.crashing.bound;

import dev.taut.check.CertificateData;
import dev.taut.check.Gap;
import dev.taut.document.Node;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.check.FlowBound;
import dev.taut.problem.crashing.check.Forest;
import dev.taut.problem.crashing.check.Margins;
import dev.taut.problem.crashing.check.ShortestDeadline;
import dev.taut.problem.crashing.check.SlotBound;
import dev.taut.problem.crashing.plan.ListSchedule;
import dev.taut.problem.crashing.plan.NonDelay;
import dev.taut.solver.Context;
import dev.taut.solver.Solver;
import java.util.Optional;
import java.util.function.Supplier;

/** Certifies ever stronger bounds: the deadline's limit, the work, the flow, then slot prices. */
public final class CrashingBound implements Solver<CrashingInstance> {
  /** A grid with more slots than this starts from the prices of a rough one. */
  private static final int QUICK_SLOTS = 1_500;

  private static final int ROUGH_SLOTS_PER_JOB = 60;

  /** With more jobs the flow may take seconds, so a simpler bound comes before it. */
  private static final int QUICK_FLOW_JOBS = 1_000;

  private static final int MOST_ROUNDS = 400;
  private static final int FIRST_CERTIFIED_ROUND = 16;

  // Effort is jobs times slots times rounds.
  private static final double MOST_EFFORT = 5e7;

  private static final double EFFORT_FOR_RULES = 3e7;
  private static final double EFFORT_PER_CERTIFICATE = 2e7;
  private static final double EFFORT_AFTER_A_STOP = 2e6;

  @Override
  public String name() {
    return "bound";
  }

  @Override
  public String description() {
    return "prices on links and on machine time; with no machine limit, the optimum";
  }

  @Override
  public void solve(CrashingInstance instance, Context context) {
    Activities project = Activities.of(instance).fanningOut();
    Margins margins = new Margins(project);
    if (certifiesTooShort(project, () -> margins, context)) {
      return;
    }
    FlowPricing flows = new FlowPricing(project, margins);
    FlowPrices prices = flows.ignoringLinks();
    context.certify(FlowBound.KIND, prices.evidence(project));
    if (project.jobs() > QUICK_FLOW_JOBS) {
      context.certify(FlowBound.KIND, flows.alongLongestChain().evidence(project));
    }
    Optional<SlotGrid> grid =
        project.isUnlimited() ? Optional.empty() : RootPricing.finest(project, margins);
    boolean tree = new Forest(project).looseLinks().length == 0;
    // On a tree's own ticks, slot prices give all that a flow could.
    if (tree
        && prices.machineTime > 0
        && grid.filter(ticks -> ticks.isExact() && ticks.slots() <= QUICK_SLOTS).isPresent()) {
      priceSlots(grid.get(), margins, prices, context);
      return;
    }
    Optional<FlowPricing.Point> free = flows.at(0, context::proceed);
    if (free.isEmpty()) {
      return;
    }
    context.certify(FlowBound.KIND, free.get().prices().evidence(project));
    free.get().plan().offer(context);
    if (project.isUnlimited()
        && context.proceed()
        && !Gap.TOLERANT.isClosed(free.get().value(), context.bestBound())) {
      context.warn(ListSchedule.TOO_MANY_DIGITS);
    }
    if (project.isUnlimited() || !context.proceed()) {
      return;
    }
    if (!tree || grid.isEmpty()) {
      prices = flows.climb(free.get(), context::proceed);
      context.certify(FlowBound.KIND, prices.evidence(project));
    }
    if (grid.isPresent() && context.proceed()) {
      priceSlots(grid.get(), margins, prices, context);
    }
  }

  /**
   * Certifies that the deadline is too short, if so. A list schedule that meets it spares the test.
   */
  public static boolean certifiesTooShort(
      Activities project, Supplier<Margins> margins, Context context) {
    boolean tooShort =
        !NonDelay.byLevel(project, project.shortest()).meetsDeadline()
            && new ShortestDeadline(project, margins.get()).isMissed();
    if (tooShort) {
      context.certify(ShortestDeadline.KIND, Node.object().build());
    }
    return tooShort;
  }

  private static void priceSlots(SlotGrid grid, Margins margins, FlowPrices flow, Context context) {
    double cells = (double) grid.project().jobs() * (grid.slots() + 1);
    start(grid, margins, flow, context)
        .filter(pricing -> cells < EFFORT_AFTER_A_STOP || context.proceed())
        .ifPresent(pricing -> improve(pricing, cells, context));
  }

  private static Optional<RootPricing> start(
      SlotGrid grid, Margins margins, FlowPrices flow, Context context) {
    double known = context.bestObjective();
    Optional<RootPricing> rough =
        grid.slots() > QUICK_SLOTS
            ? RootPricing.rough(
                grid.project(), margins, ROUGH_SLOTS_PER_JOB, flow, known, context::proceed)
            : Optional.empty();
    return rough.isPresent() ? rough.get().refine(grid, known) : RootPricing.of(grid, flow, known);
  }

  private static void improve(RootPricing pricing, double cells, Context context) {
    ColumnGeneration search = pricing.search();
    double uncertified = EFFORT_PER_CERTIFICATE;
    boolean last = false;
    for (int round = 1; !last; round++) {
      search.step();
      uncertified += cells;
      last =
          round == MOST_ROUNDS
              || round * cells > MOST_EFFORT
              || pricing.isDecided()
              || !context.proceed()
              || (pricing.isSettled()
                  && (round * cells > EFFORT_FOR_RULES || !search.addBrokenRules()));
      // The race checks each certificate, which costs it a round; the first rounds gain the most.
      boolean doubled = round >= FIRST_CERTIFIED_ROUND && Integer.bitCount(round) == 1;
      boolean due =
          (last || doubled || uncertified > EFFORT_PER_CERTIFICATE)
              && (cells < EFFORT_AFTER_A_STOP || context.proceed());
      if (due && search.bound() > context.certificate().map(CertificateData::bound).orElse(0.0)) {
        uncertified = 0;
        context.certify(SlotBound.KIND, search.slotPrices().evidence());
      }
    }
  }
}
