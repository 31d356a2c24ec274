package dev.taut.problem.project.check;

import dev.taut.api.Run;
import dev.taut.check.Checker;
import dev.taut.check.Conclusion;
import dev.taut.check.Leeway;
import dev.taut.check.Rejection;
import dev.taut.check.ScheduleChecks;
import dev.taut.check.Solution;
import dev.taut.check.Tolerance;
import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.document.Words;
import dev.taut.problem.project.ProjectInstance;
import java.util.Arrays;
import java.util.Objects;

/**
 * Checks a project's schedule. Its times are taken to their steps first, so that rounding can buy
 * nothing.
 */
public final class ProjectChecker implements Checker<ProjectInstance> {
  /** The column of each run's cost. */
  public static final String COST = "cost";

  /** The column of each run's mode, from 1. */
  public static final String MODE = "mode";

  /** The certificate of longest paths. */
  public static final String PATHS = "paths";

  /** The certificate of the work that one bottleneck has to get through. */
  public static final String LOAD = "load";

  @Override
  public String objectiveName(ProjectInstance instance) {
    return Words.of(instance.objective());
  }

  @Override
  public double check(ProjectInstance instance, Solution solution) {
    Network network = Network.of(instance);
    Placement placement = Placement.of(network, solution);
    double objective = PlacementRules.objective(placement);
    for (int at = 0; at < network.count; at++) {
      Run run = solution.runs().get(at);
      int job = Objects.requireNonNull(network.index.get(run.job()));
      ScheduleChecks.holds(run, Loads.machinesOf(network.jobs.get(job), placement.mode()[job]));
      Rejection.unless(
          solution.value(COST, at) instanceof Node.Num stated
              && Tolerance.same(stated.value(), placement.cost(job).doubleValue()),
          run.job(),
          "states no cost, or the wrong one");
    }
    RunDates.check(instance, solution);
    if (network.loads.machines.isPresent()) {
      double[] steps = new double[network.count];
      // Two times on the same step may each be off, and to opposite sides.
      Arrays.fill(steps, 2 * instance.step());
      ScheduleChecks.machinesNeverOverlap(
          solution.runs(), network.loads.machines.getAsInt(), steps, new Leeway());
    }
    return objective;
  }

  @Override
  public Conclusion recheck(ProjectInstance instance, String kind, Fields evidence) {
    Network network = Network.of(instance);
    return switch (kind) {
      case PATHS -> new Events(network).from(0);
      case LOAD -> load(new Events(network), evidence);
      case PriceBound.KIND -> PriceBound.recheck(new Events(network), evidence);
      case Relaxations.SIZED, Relaxations.CRASHING ->
          Relaxations.recheck(new Events(network), kind, evidence);
      case NogoodProof.KIND -> NogoodProof.recheck(network, evidence);
      default -> throw new Rejection("project has no certificate of the kind " + Words.quote(kind));
    };
  }

  /** Reads a whole number of ticks, from 0. */
  static long ticks(Fields evidence, String key) {
    double ticks = evidence.number(key);
    Rejection.unless(
        ticks >= 0 && ticks < 0x1p53 && ticks == Math.rint(ticks),
        () -> key + " must be a whole number of 0 or more");
    return (long) ticks;
  }

  private static Conclusion load(Events events, Fields evidence) {
    return events.from(
        Bottleneck.read(events, evidence)
            .makespan(events, ticks(evidence, "from"), ticks(evidence, "tail")));
  }
}
