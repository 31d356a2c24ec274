package dev.taut.problem.project.exact;

import dev.taut.check.Rejection;
import dev.taut.problem.project.ProjectInstance;
import dev.taut.problem.project.check.Atoms;
import dev.taut.problem.project.check.Constraints;
import dev.taut.problem.project.check.Costs;
import dev.taut.problem.project.check.Network;
import dev.taut.problem.project.check.NogoodProof;
import dev.taut.problem.project.check.Placement;
import dev.taut.problem.project.runs.Solutions;
import dev.taut.solver.Context;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The race's best schedule in the terms of {@link Constraints}. */
final class Incumbent {
  final Network network;
  final Constraints model;
  private final Context context;
  private double seen = Double.POSITIVE_INFINITY;
  private @Nullable Placement placement;
  private long value = Long.MAX_VALUE;

  Incumbent(ProjectInstance instance, Context context) {
    network = Network.of(instance);
    model = new Constraints(network);
    this.context = context;
  }

  /** Returns why a project is beyond a learning search, if it is. */
  static Optional<String> obstacle(ProjectInstance instance, int mostJobs) {
    if (instance.jobCount() > mostJobs) {
      return Optional.of("it takes at most " + mostJobs + " jobs");
    }
    try {
      new Constraints(Network.of(instance));
      return Optional.empty();
    } catch (Rejection tooLarge) {
      return Optional.of(tooLarge.getMessage() + "; use a coarser step, or round the numbers");
    }
  }

  /** Returns the best schedule of any solver. */
  Optional<Placement> best() {
    if (context.bestObjective() < seen) {
      seen = context.bestObjective();
      context.bestSolution().ifPresent(best -> note(Placement.of(network, best)));
    }
    return Optional.ofNullable(placement);
  }

  /** Returns the value of the model's objective that a better schedule is below. */
  long value() {
    best();
    return value;
  }

  /** Returns the least value of the model's objective that the race's bound leaves open. */
  long floor() {
    double unit = network.objective(model.scale);
    long floor = (long) Math.min(Atoms.MOST_VALUE, Math.floor(context.bestBound() / unit));
    return model.bound(floor + 1) <= context.bestBound() ? floor + 1 : floor;
  }

  /** Starts a search, with room for so many numbers of proof. */
  Learner search(List<Constraints.Limit> more, long proofRoom) {
    return new Learner(network, model, more, new ProofLog(proofRoom), context::proceed);
  }

  /** Lets a search look for a better schedule for so many failures, and offers what it finds. */
  Learner.Verdict advance(Learner search, long failures) {
    if (value() < search.below() || search.failures() == 0) {
      search.limit(value);
      best().ifPresent(search::guideBy);
    }
    Learner.Verdict verdict = search.search(failures);
    if (verdict == Learner.Verdict.FOUND) {
      Placement found = search.found();
      context.offer(Solutions.of(found));
      search.limit(note(found));
    }
    return verdict;
  }

  /** Passes on what the refutation of a search over all schedules has proved. */
  void report(Learner refuted) {
    refuted.proof().ifPresent(proof -> context.certify(NogoodProof.KIND, proof));
    context.claimBound(model.bound(refuted.below()));
  }

  private long note(Placement better) {
    long own = valueOf(better) / model.scale;
    if (own <= value) {
      value = own;
      placement = better;
    }
    return own;
  }

  private long valueOf(Placement schedule) {
    if (!network.minimisesCost) {
      return schedule.makespan();
    }
    Costs costs = network.costs;
    long total = costs.perTick * schedule.makespan();
    for (int job = 0; job < network.count; job++) {
      total +=
          costs.fixed[job][schedule.mode()[job]]
              + costs.perCut[job] * schedule.cut(job)
              + costs.perLate[job] * schedule.late(job);
    }
    // Only a schedule far beyond the horizon can overflow, and any within it is worth a look.
    return schedule.makespan() > 2 * network.horizon.ticks() ? Long.MAX_VALUE : total;
  }
}
