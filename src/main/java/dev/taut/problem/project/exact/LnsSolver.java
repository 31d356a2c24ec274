package dev.taut.problem.project.exact;

import dev.taut.problem.project.ProjectInstance;
import dev.taut.problem.project.check.Constraints;
import dev.taut.problem.project.check.Placement;
import dev.taut.problem.project.runs.ResourceOrder;
import dev.taut.solver.Context;
import dev.taut.solver.Solver;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Large neighbourhood search: it frees a few jobs of the best schedule, keeps the order of the
 * rest, and asks lazy clause generation for anything better. So it keeps any rule.
 */
public final class LnsSolver implements Solver<ProjectInstance> {
  private static final int MOST_JOBS = 20_000;
  private static final int FAILURES = 150;
  private static final double FIRST_SIZE = 12;
  private static final double GROWTH = 1.03;

  @Override
  public String name() {
    return "lns";
  }

  @Override
  public String description() {
    return "our large neighbourhood search, for any rule";
  }

  @Override
  public Optional<String> obstacle(ProjectInstance instance) {
    return Incumbent.obstacle(instance, MOST_JOBS);
  }

  @Override
  public double share(ProjectInstance instance) {
    boolean late = instance.jobs().stream().anyMatch(job -> job.lateCost() > 0);
    return instance.rules().isEmpty() && !late ? 0.15 : 0.4;
  }

  @Override
  public boolean parallel() {
    return true;
  }

  @Override
  public void solve(ProjectInstance instance, Context context) {
    Incumbent incumbent = new Incumbent(instance, context);
    SplittableRandom random = new SplittableRandom(context.seed());
    Learner whole = incumbent.search(List.of(), 0);
    while (incumbent.best().isEmpty()) {
      if (!context.nextIteration() || whole.isStuck()) {
        return;
      }
      if (incumbent.advance(whole, FAILURES) == Learner.Verdict.REFUTED) {
        incumbent.report(whole);
        return;
      }
    }
    // The size settles where as many neighbourhoods are searched to their end as are not.
    double size = FIRST_SIZE;
    while (context.nextIteration()) {
      Placement best = incumbent.best().orElseThrow();
      BitSet free = Neighbourhoods.draw(best, (int) size, random);
      Learner search =
          incumbent.search(
              ResourceOrder.links(best, free).stream().map(incumbent.model::link).toList(), 0);
      keepChoices(incumbent.model, best, free, search);
      Learner.Verdict verdict;
      do {
        verdict = incumbent.advance(search, FAILURES);
      } while (verdict == Learner.Verdict.FOUND);
      if (verdict == Learner.Verdict.REFUTED && size >= instance.jobCount()) {
        incumbent.report(search);
        return;
      }
      size = Math.max(2, verdict == Learner.Verdict.REFUTED ? size * GROWTH : size / GROWTH);
    }
  }

  private static void keepChoices(Constraints model, Placement best, BitSet free, Learner search) {
    for (int job = free.nextClearBit(0);
        job < best.start().length;
        job = free.nextClearBit(job + 1)) {
      long duration = best.end()[job] - best.start()[job];
      search.assume(model.mode[job].atLeast(best.mode()[job] + 1L));
      search.assume(model.mode[job].atMost(best.mode()[job] + 1L));
      search.assume(model.duration[job].atLeast(duration));
      search.assume(model.duration[job].atMost(duration));
    }
  }
}
