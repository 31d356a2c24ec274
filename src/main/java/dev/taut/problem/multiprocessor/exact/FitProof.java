package dev.taut.problem.multiprocessor.exact;

import dev.taut.check.Rejection;
import dev.taut.document.Node;
import dev.taut.problem.multiprocessor.check.FitRules;
import dev.taut.problem.multiprocessor.check.SizedJobs;
import dev.taut.problem.multiprocessor.workload.Progress;
import dev.taut.scheduling.ProofWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Writes down why a deadline that the search has refuted cannot be met. */
final class FitProof {
  /** Below this many jobs a case is split sooner than the paper's bounds are worked out. */
  private static final int WORTH_THE_PAPER = 9;

  private static final int CASES_PER_LOOK = 2000;

  private final FitRules rules;
  private final List<long[]> weights;
  private final Progress progress;
  private long cases;

  private FitProof(FitRules rules, Progress progress) {
    this.rules = rules;
    this.progress = progress;
    weights = NodeBounds.atRoot(rules.jobs, progress::shouldStop);
    weights.forEach(rules::addWeights);
  }

  static Optional<Node.Obj> of(
      SizedJobs core, int leastSize, long deadline, long room, Progress progress) {
    FitRules rules = new FitRules(core, leastSize);
    if (deadline < rules.soloTime) {
      return Optional.empty();
    }
    FitProof proof = new FitProof(rules, progress);
    return ProofWriter.steps(rules.root(deadline), rules, proof::advise, room)
        .map(
            steps ->
                Node.object()
                    .put("leastSize", leastSize)
                    .put("ticks", (double) (deadline + 1))
                    .put(
                        "sets",
                        Node.list(
                            proof.weights,
                            set ->
                                Node.object()
                                    .put("weights", Arrays.stream(set).asDoubleStream().toArray())
                                    .build()))
                    .put("steps", steps)
                    .build());
  }

  private void advise(FitRules.Case open, ProofWriter proof) {
    Rejection.unless(++cases % CASES_PER_LOOK != 0 || !progress.shouldStop(), () -> "time is up");
    if (weigh(open, proof)) {
      return;
    }
    List<long[]> alike = rules.closedAlike(open);
    for (int at = alike.size() - 1; at >= 0; at--) {
      if (FitRules.covers(alike.get(at), open.room())) {
        proof.add(FitRules.COVERED).add(at);
        return;
      }
    }
    FitRules.Case rounded = rules.rounded(open);
    if (rules.hasTooLong(rounded)) {
      proof.add(FitRules.TOO_LONG);
    } else if (!weigh(rounded, proof)) {
      proof.add(
          open.jobs().length >= WORTH_THE_PAPER
                  && FitRules.paperRefutes(rules.jobs, open.jobs(), rounded.room())
              ? FitRules.PAPER
              : FitRules.BRANCH);
    }
  }

  private boolean weigh(FitRules.Case open, ProofWriter proof) {
    for (int set = 0; set < weights.size(); set++) {
      if (rules.outweighs(set, open)) {
        proof.add(FitRules.WEIGHTS + (long) set);
        return true;
      }
    }
    return false;
  }
}
