package dev.taut.problem.multiprocessor.search;

import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.problem.multiprocessor.workload.RaceProgress;
import dev.taut.scheduling.TabuSearch;
import dev.taut.solver.Context;
import dev.taut.solver.Parameter;
import dev.taut.solver.Parameters;
import dev.taut.solver.Solver;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** Wu and Wang's tabu search, with the settings of their Section 7.1 as defaults. */
public final class ClassicTabuSolver implements Solver<MultiprocessorInstance> {
  private static final Parameter TENURE =
      new Parameter("tenure", 13, 0, 1e6, "iterations for which a dropped attribute is tabu (TL)");
  private static final Parameter PUNISHMENT =
      new Parameter(
          "punishment", Double.NaN, 0, 1e12, "cost of each earlier use of an attribute (PM)");
  private static final Parameter REACH =
      new Parameter("reach", Double.NaN, 1, 1e7, "most steps between two swapped jobs (MS)");
  private static final Parameter PATIENCE =
      new Parameter("patience", Double.NaN, 1, 1e12, "iterations with no gain that end a run");
  private static final Parameter ITERATIONS =
      new Parameter("iterations", Double.NaN, 1, 1e12, "most iterations in a run");
  private static final Parameter RUNS =
      new Parameter("runs", 30, 1, 1e9, "runs, each from a random order");

  private static final int SMALL = 100;
  private static final int MEDIUM = 150;
  private static final long MOST_ATTRIBUTES = 100_000;

  @Override
  public String name() {
    return "tabu-classic";
  }

  @Override
  public String description() {
    return "Wu and Wang's tabu search as published";
  }

  @Override
  public Optional<String> obstacle(MultiprocessorInstance instance) {
    return instance.jobs().stream().mapToLong(MultiprocessorInstance.Job::size).sum()
            > MOST_ATTRIBUTES
        ? Optional.of("it remembers each job on each machine, and there are too many; use tabu")
        : Optional.empty();
  }

  @Override
  public double share(MultiprocessorInstance instance) {
    return 0;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(TENURE, PUNISHMENT, REACH, PATIENCE, ITERATIONS, RUNS);
  }

  @Override
  public void solve(MultiprocessorInstance instance, Context context) {
    RaceProgress progress = new RaceProgress(instance, context);
    if (progress.core().count() == 0) {
      progress.offer(new long[0]);
      return;
    }
    Parameters given = context.parameters();
    int jobs = instance.jobCount();
    double machines = instance.machines();
    double punishment = given.get(PUNISHMENT, 0.1 * Math.cbrt(jobs * machines * machines));
    double reach = jobs <= SMALL ? jobs : jobs <= MEDIUM ? Math.max(1, 40 - machines) : 1;
    SplittableRandom random = new SplittableRandom(context.seed());
    long run = 0;
    do {
      CriticalSwaps swaps =
          new CriticalSwaps(
              progress.core(),
              progress,
              new AttributeMemory(
                  (int) given.get(TENURE), punishment / progress.reduction().tick()),
              (int) given.get(REACH, reach),
              (long) given.get(ITERATIONS, jobs <= MEDIUM ? 5000 : 2500),
              random);
      new TabuSearch().run(swaps, context, (long) given.get(PATIENCE, jobs <= MEDIUM ? 1000 : 500));
    } while (++run < (long) given.get(RUNS) && context.nextIteration());
  }
}
