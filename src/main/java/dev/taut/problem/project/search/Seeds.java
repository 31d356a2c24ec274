package dev.taut.problem.project.search;

import dev.taut.api.Instance;
import dev.taut.api.InvalidInputException;
import dev.taut.api.Run;
import dev.taut.check.Checker;
import dev.taut.check.Solution;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.check.CrashingChecker;
import dev.taut.problem.crashing.search.CrashingTabu;
import dev.taut.problem.multiprocessor.check.MultiprocessorChecker;
import dev.taut.problem.multiprocessor.search.TabuSolver;
import dev.taut.problem.project.check.Events;
import dev.taut.problem.project.check.Network;
import dev.taut.problem.project.check.Relaxations;
import dev.taut.solver.InnerRace;
import dev.taut.solver.Solver;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;

/**
 * Lets the search of a paper's problem schedule a relaxation of the project, and mends each of its
 * schedules into one of the project's. So a few more rules cost little of that search's strength.
 */
final class Seeds {
  /** The relaxation is worth it while at most this share of the jobs is held back otherwise. */
  private static final double FEW = 0.35;

  private final SearchSpace space;
  private final Network network;
  private final ListDecoder decoder;
  private final BestList best;
  private final ActivityList list;

  private Seeds(SearchSpace space, ListDecoder decoder, BestList best) {
    this.space = space;
    this.decoder = decoder;
    this.best = best;
    network = space.network;
    list = new ActivityList(space.count);
  }

  /** Returns what runs such a search for so many iterations, if one suits the project. */
  static Optional<LongConsumer> of(SearchSpace space, ListDecoder decoder, BestList best) {
    Network network = space.network;
    if (space.uses.scarce.length != 1 || space.paysForLateness) {
      return Optional.empty();
    }
    int resource = space.uses.scarce[0];
    Seeds seeds = new Seeds(space, decoder, best);
    try {
      if (space.paysForCuts
          && network.costs.perTick == 0
          && network.loads.isHeldEqually(resource)) {
        return Optional.of(
            seeds.from(
                withLagsAsWork(network, Relaxations.crashing(new Events(network), resource)),
                new CrashingChecker(),
                new CrashingTabu()));
      }
      return space.flexible.length == 0 && space.precedences.arcs.size() <= FEW * space.count
          ? Optional.of(
              seeds.from(
                  Relaxations.sized(network, resource),
                  new MultiprocessorChecker(),
                  new TabuSolver()))
          : Optional.empty();
    } catch (InvalidInputException tooLarge) {
      return Optional.empty();
    }
  }

  /** Lengthens each job by the lag that follows it, so that the search makes room for it. */
  private static CrashingInstance withLagsAsWork(Network network, CrashingInstance relaxed) {
    double[] lag = new double[network.count];
    Arrays.stream(network.before)
        .flatMap(Arrays::stream)
        .forEach(arc -> lag[arc.from()] = Math.max(lag[arc.from()], (double) arc.lag()));
    CrashingInstance.Builder longer = CrashingInstance.builder(relaxed.deadline());
    relaxed.machines().ifPresent(longer::machines);
    for (CrashingInstance.Job job : relaxed.jobs()) {
      double more = lag[Integer.parseInt(job.id())];
      longer.job(
          CrashingInstance.Job.of(job.id(), job.minDuration() + more, job.maxDuration() + more)
              .withUnitCost(job.price())
              .following(job.after().toArray(new String[0])));
    }
    return longer.build();
  }

  private <I extends Instance> LongConsumer from(I relaxed, Checker<I> checker, Solver<I> solver) {
    InnerRace<I> race = new InnerRace<>(relaxed, checker, best.context);
    return iterations -> race.search(solver, iterations, this::mend);
  }

  private void mend(Solution relaxed) {
    new PriorityRules(space, decoder.sorter).chooseModes(list, false);
    // A packing is as good backwards, and may then suit the dates better.
    for (boolean mirrored : space.paysForCuts ? List.of(false) : List.of(false, true)) {
      // A job that the relaxation leaves out comes just before its first successor.
      Arrays.fill(decoder.sorter.key, Network.NEVER);
      for (Run run : relaxed.runs()) {
        int job = Integer.parseInt(run.job());
        decoder.sorter.key[job] = Math.round(mirrored ? -run.end() : run.start());
        if (space.canShorten(job)) {
          list.length[job] =
              Math.max(
                  network.shortest[job][0],
                  Math.min(network.longest[job][0], Math.round(run.length())));
        }
      }
      System.arraycopy(space.precedences.order, 0, list.order, 0, space.count);
      decoder.sorter.byKey(list.order);
      decoder.forward(list);
      if (space.paysForCuts) {
        Retiming.improve(space, decoder, list);
      } else {
        decoder.justify(list, 2);
      }
      best.keep(list);
    }
    best.publish();
  }
}
