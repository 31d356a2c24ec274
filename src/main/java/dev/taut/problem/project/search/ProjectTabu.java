package dev.taut.problem.project.search;

import dev.taut.problem.project.ProjectInstance;
import dev.taut.solver.Context;
import dev.taut.solver.Solver;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;

/** Our search. Each worker runs ever longer epochs of the methods that suit the project. */
public final class ProjectTabu implements Solver<ProjectInstance> {
  private static final long FIRST_EPOCH = 3_000;
  private static final long LONGEST_EPOCH = 20_000_000;
  private static final int GROWTH = 8;
  private static final int MOST_MEMBERS = 60;

  /** A population cannot converge on more jobs than this in any usual time. */
  private static final int MOST_JOBS_TO_BREED = 1_000;

  @Override
  public String name() {
    return "tabu";
  }

  @Override
  public String description() {
    return "our tabu search and population of activity lists";
  }

  @Override
  public boolean parallel() {
    return true;
  }

  @Override
  public void solve(ProjectInstance instance, Context context) {
    SearchSpace space = SearchSpace.of(instance, context);
    ListDecoder decoder = new ListDecoder(space);
    BestList best = new BestList(space, context);
    SplittableRandom random = new SplittableRandom(context.seed());
    GreedySolver.run(space, decoder, best);
    Optional<LongConsumer> seeds = Seeds.of(space, decoder, best);
    Founders founders = new Founders(space, decoder, random, context);
    ListWalk walk = new ListWalk(space, decoder, best, random);
    boolean breeds = !space.paysForCuts && space.count <= MOST_JOBS_TO_BREED;
    boolean stopped = false;
    for (long length = FIRST_EPOCH; !stopped; length = Math.min(LONGEST_EPOCH, GROWTH * length)) {
      double before = best.list.objective;
      if (seeds.isPresent()) {
        seeds.get().accept(space.paysForCuts ? length * GROWTH : length / GROWTH);
        seeds = space.paysForCuts || best.list.objective < before ? seeds : Optional.empty();
      }
      // Retiming makes a step dearer by far.
      Epoch epoch = new Epoch(best, space.paysForCuts ? length / 10 : length);
      if (breeds) {
        int members = (int) Math.min(MOST_MEMBERS, Math.sqrt((double) length) / 4);
        new Population(space, decoder, best, random, members).evolve(founders, epoch);
      } else {
        best.keep(founders.draw());
        walk.walk(epoch);
      }
      best.publish();
      stopped = epoch.isStopped();
    }
  }
}
