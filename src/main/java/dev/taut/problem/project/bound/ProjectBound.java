package dev.taut.problem.project.bound;

import dev.taut.api.InvalidInputException;
import dev.taut.check.CertificateData;
import dev.taut.document.Node;
import dev.taut.problem.crashing.bound.CrashingBound;
import dev.taut.problem.crashing.check.CrashingChecker;
import dev.taut.problem.multiprocessor.bound.BoundSolver;
import dev.taut.problem.multiprocessor.check.MultiprocessorChecker;
import dev.taut.problem.project.ProjectInstance;
import dev.taut.problem.project.check.Events;
import dev.taut.problem.project.check.Network;
import dev.taut.problem.project.check.ProjectChecker;
import dev.taut.problem.project.check.Relaxations;
import dev.taut.solver.Context;
import dev.taut.solver.InnerRace;
import dev.taut.solver.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Certifies ever dearer bounds: paths, loads, the papers' problems as relaxations, then prices. */
public final class ProjectBound implements Solver<ProjectInstance> {
  /** Only the most loaded resources get the dearer bounds. */
  private static final int MOST_RESOURCES = 6;

  private static final int MOST_PRICED_ROWS = 5;
  private static final int MOST_JOBS_TO_RELAX = 20_000;
  private static final Comparator<DualRow> HEAVIEST =
      Comparator.comparingLong(DualRow::load).reversed();

  @Override
  public String name() {
    return "bound";
  }

  @Override
  public String description() {
    return "certified bounds: paths, loads, jobs that cannot overlap, relaxations and prices";
  }

  @Override
  public void solve(ProjectInstance instance, Context context) {
    Events events = new Events(Network.of(instance));
    context.certify(ProjectChecker.PATHS, Node.object().build());
    if (events.from(0).isInfeasible()) {
      return;
    }
    List<DualRow> rows = loads(events, context);
    if (events.network.count <= MOST_JOBS_TO_RELAX && context.proceed()) {
      relax(events, rows, context);
      new PriceSearch(events, rows.stream().limit(MOST_PRICED_ROWS).toList(), context).run();
    }
  }

  /**
   * Returns when each of the {@link Events} comes in the Lagrangian relaxation: a guide for a
   * search.
   */
  public static Optional<double[]> relaxedTimes(Network network, Context context) {
    Events events = new Events(network);
    return new PriceSearch(
            events, scarcest(events, context).stream().limit(MOST_PRICED_ROWS).toList(), context)
        .relaxedTimes();
  }

  /** Returns the ticks that the longest path needs, or the work on one resource. */
  public static long leastMakespan(Network network) {
    Events events = new Events(network);
    return IntStream.range(0, network.loads.capacity.length)
        .mapToLong(resource -> PriceSpan.best(events, DualRow.plain(events, resource)).makespan())
        .reduce(events.earliest[events.makespan], Math::max);
  }

  private static List<DualRow> scarcest(Events events, Context context) {
    return IntStream.range(0, events.network.loads.capacity.length)
        .takeWhile(unused -> context.proceed())
        .mapToObj(resource -> DualRow.plain(events, resource))
        .filter(DualRow::isScarce)
        .sorted(HEAVIEST)
        .limit(MOST_RESOURCES)
        .toList();
  }

  /** Certifies the best load, and returns the bottlenecks, the most loaded first. */
  private static List<DualRow> loads(Events events, Context context) {
    List<DualRow> rows = new ArrayList<>(scarcest(events, context));
    rows.forEach(row -> certify(events, row, context));
    List<DualRow> further = new ArrayList<>();
    rows.forEach(row -> row.reweighed(events, () -> !context.proceed()).ifPresent(further::add));
    if (context.proceed() && !(rows.isEmpty() && events.network.rules.isEmpty())) {
      further.addAll(Cliques.of(events, context::proceed));
    }
    further.forEach(row -> certify(events, row, context));
    // A set that is no longer than a path says nothing that the links do not.
    further.removeIf(row -> row.resource() < 0 && row.load() <= events.earliest[events.makespan]);
    rows.addAll(further);
    rows.sort(HEAVIEST);
    return rows;
  }

  private static void certify(Events events, DualRow row, Context context) {
    if (context.proceed()) {
      PriceSpan best = PriceSpan.best(events, row);
      if (events.from(best.makespan()).bound()
          > context.certificate().map(CertificateData::bound).orElse(0.0)) {
        context.certify(
            ProjectChecker.LOAD,
            row.evidence()
                .with("from", Node.of((double) best.from()))
                .with("tail", Node.of((double) best.tail())));
      }
    }
  }

  private static void relax(Events events, List<DualRow> rows, Context context) {
    Network network = events.network;
    Optional<DualRow> main = rows.stream().filter(row -> row.resource() >= 0).findFirst();
    int resource = main.map(DualRow::resource).orElse(Relaxations.NO_RESOURCE);
    try {
      if (network.minimisesCost
          && Arrays.stream(network.costs.perCut).anyMatch(price -> price > 0)) {
        crash(events, Relaxations.NO_RESOURCE, context);
        if (main.isPresent()
            && network.loads.isHeldEqually(resource)
            && network.costs.perTick == 0) {
          crash(events, resource, context);
        }
      } else if (main.isPresent() && main.get().load() > events.earliest[events.makespan]) {
        new InnerRace<>(Relaxations.sized(network, resource), new MultiprocessorChecker(), context)
            .bound(new BoundSolver(), inner -> pass(Relaxations.SIZED, resource, inner, context));
      }
    } catch (InvalidInputException tooLarge) {
      context.remark("its numbers are too large for a relaxation");
    }
  }

  private static void crash(Events events, int resource, Context context) {
    new InnerRace<>(Relaxations.crashing(events, resource), new CrashingChecker(), context)
        .bound(new CrashingBound(), inner -> pass(Relaxations.CRASHING, resource, inner, context));
  }

  private static void pass(String kind, int resource, CertificateData inner, Context context) {
    context.certify(
        kind,
        Node.object()
            .put(
                "resource",
                resource == Relaxations.NO_RESOURCE
                    ? OptionalInt.empty()
                    : OptionalInt.of(resource))
            .put("of", inner.kind())
            .put("evidence", inner.evidence())
            .build());
  }
}
