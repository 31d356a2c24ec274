package dev.taut.catalog;

import dev.taut.document.Fields;
import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.problem.multiprocessor.MultiprocessorInstance.Job;
import dev.taut.problem.multiprocessor.check.SizedJobs;
import dev.taut.problem.multiprocessor.workload.ListRule;
import dev.taut.problem.multiprocessor.workload.RaceProgress;
import dev.taut.problem.multiprocessor.workload.Reduction;
import dev.taut.problem.project.ProjectInstance;
import dev.taut.problem.project.check.Network;
import dev.taut.problem.project.check.Placement;
import dev.taut.problem.project.definition.ProjectProblem;
import dev.taut.problem.project.exact.LcgSolver;
import dev.taut.problem.project.runs.Solutions;
import dev.taut.solver.Context;
import dev.taut.solver.InnerRace;
import dev.taut.solver.Solver;
import java.util.List;
import java.util.Optional;

/** Lends the learning search of {@code project} to {@code multiprocessor}, on its core in ticks. */
public final class SizedLearning implements Solver<MultiprocessorInstance> {
  private static final int MOST_JOBS = 2_000;
  private static final long MOST_TICKS = 1_000_000_000;

  @Override
  public String name() {
    return "lcg";
  }

  @Override
  public String description() {
    return "lazy clause generation, on the instance as a project";
  }

  @Override
  public Optional<String> obstacle(MultiprocessorInstance instance) {
    if (instance.jobCount() > MOST_JOBS) {
      return Optional.of("it takes at most " + MOST_JOBS + " jobs");
    }
    return new Reduction(instance).core().totalDuration() > MOST_TICKS
        ? Optional.of("the durations have too many digits for it; round them")
        : Optional.empty();
  }

  /** It tells jobs of one size apart, and so repeats for each what {@code bnb} does once. */
  @Override
  public double share(MultiprocessorInstance instance) {
    int jobs = instance.jobCount();
    if (jobs > 45 || new Reduction(instance).core().distinctSizes().length < 2) {
      return 0;
    }
    return jobs <= 25 ? 2 : 0.5;
  }

  @Override
  public void solve(MultiprocessorInstance instance, Context context) {
    RaceProgress progress = new RaceProgress(instance, context);
    SizedJobs core = progress.core();
    progress.offer(ListRule.firstSchedule(core));
    if (core.count() == 0) {
      progress.raise(0);
    } else {
      search(core, progress, context);
    }
  }

  private static void search(SizedJobs core, RaceProgress progress, Context context) {
    List<Job> jobs =
        core.jobs()
            .mapToObj(job -> new Job("" + job, core.size(job), (double) core.duration(job)))
            .toList();
    ProjectProblem problem = new ProjectProblem();
    Fields document =
        Fields.of(Conversions.toProject(new MultiprocessorInstance("", core.machines(), jobs)));
    document.text("problem");
    ProjectInstance project = problem.read(document);
    Network network = Network.of(project);
    InnerRace<ProjectInstance> race = new InnerRace<>(project, problem.checker(), context);
    race.settle(
        new LcgSolver(),
        () -> {
          if ((double) progress.upper() < race.bestObjective()) {
            long[] starts = progress.best();
            long[] ends = core.jobs().mapToLong(job -> starts[job] + core.duration(job)).toArray();
            race.offer(Solutions.of(new Placement(network, starts, ends, new int[starts.length])));
          }
          race.claimBound((double) progress.lower());
        },
        better -> progress.offer(Placement.of(network, better).start()),
        bound -> {
          if (bound > (double) progress.lower()) {
            progress.raise((long) bound);
          }
        });
  }
}
