package dev.taut.problem.project.exact;

import dev.taut.problem.project.check.Atoms;
import dev.taut.problem.project.check.Constraints;
import dev.taut.problem.project.check.Constraints.Shifted;
import dev.taut.problem.project.check.Network;
import dev.taut.problem.project.check.Placement;
import java.util.Arrays;

/**
 * Chooses what to assume next: the most active atom, on the side of the guiding schedule; failing
 * that, the job that can start first, in its best mode and as early as it can.
 */
final class Decisions {
  private final Network network;
  private final Constraints model;
  private final Trail trail;
  private final AtomActivity activity;

  /** By pair of variables: the value to lean towards. */
  private final long[] guide;

  Decisions(Network network, Constraints model, Trail trail, AtomActivity activity) {
    this.network = network;
    this.model = model;
    this.trail = trail;
    this.activity = activity;
    guide = new long[trail.low.length / 2];
  }

  void guideBy(Placement placement) {
    for (int job = 0; job < network.count; job++) {
      lean(model.start[job], placement.start()[job]);
      lean(model.end[job], placement.end()[job]);
      lean(model.duration[job], placement.end()[job] - placement.start()[job]);
      lean(model.mode[job], placement.mode()[job] + 1L);
      lean(model.fixedCost[job], network.costs.fixed[job][placement.mode()[job]]);
    }
  }

  /** Leans towards the values that all variables have now. */
  void guideByBounds() {
    Arrays.setAll(guide, pair -> trail.low[2 * pair]);
  }

  /** Returns an open atom, or the true one if every variable has its value. */
  long next() {
    long active = activity.mostActive();
    if (active != Atoms.TRUE) {
      return guide[Atoms.variable(active) / 2] >= Atoms.value(active) ? active : Atoms.not(active);
    }
    int first = -1;
    for (int job = 0; job < network.count; job++) {
      if ((isOpen(model.start[job]) || isOpen(model.end[job]) || isOpen(model.mode[job]))
          && (first < 0 || comesBefore(job, first))) {
        first = job;
      }
    }
    if (first >= 0) {
      return place(first);
    }
    for (int variable = 0; variable < trail.low.length; variable += 2) {
      if (trail.low[variable] < trail.high(variable)) {
        return Atoms.atMost(variable, trail.low[variable]);
      }
    }
    return Atoms.TRUE;
  }

  private boolean comesBefore(int job, int other) {
    long sooner = trail.least(model.start[other]) - trail.least(model.start[job]);
    if (sooner == 0) {
      sooner = guide[model.start[other].variable() / 2] - guide[model.start[job].variable() / 2];
    }
    return sooner == 0 ? trail.most(model.start[job]) < trail.most(model.start[other]) : sooner > 0;
  }

  private long place(int job) {
    Shifted duration = model.duration[job];
    if (network.minimisesCost && network.costs.perCut[job] > 0 && isOpen(duration)) {
      return duration.atLeast(trail.most(duration));
    }
    Shifted[] inTurn = {
      network.minimisesCost ? model.fixedCost[job] : duration,
      duration,
      model.mode[job],
      model.start[job],
      model.end[job]
    };
    int at = 0;
    while (!isOpen(inTurn[at])) {
      at++;
    }
    return inTurn[at].atMost(trail.least(inTurn[at]));
  }

  private boolean isOpen(Shifted term) {
    return trail.least(term) < trail.most(term);
  }

  private void lean(Shifted term, long value) {
    guide[term.variable() / 2] = value - term.offset();
  }
}
