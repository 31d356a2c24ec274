package dev.taut.problem.project.exact;

import dev.taut.api.InvalidInputException;
import dev.taut.check.Rejection;
import dev.taut.document.Numbers;
import dev.taut.problem.project.ProjectInstance;
import dev.taut.problem.project.bound.ProjectBound;
import dev.taut.problem.project.check.Constraints;
import dev.taut.problem.project.check.Events;
import dev.taut.problem.project.check.Network;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/**
 * Finds few requirements of an infeasible project that clash on their own. It leaves out ever
 * smaller stretches of them, and keeps a stretch out only if the rest is proved infeasible.
 */
public final class Conflict {
  private static final int FAILURES = 5_000;
  private static final int MOST_NAMED = 40;

  private enum Finding {
    INFEASIBLE,
    FEASIBLE,
    OPEN
  }

  private Conflict() {}

  /** Takes an instance that is known to be infeasible. */
  public static Optional<String> explain(ProjectInstance instance, BooleanSupplier proceed) {
    List<Requirement> kept = Requirement.allOf(instance);
    boolean allNeeded = true;
    for (int stretch = Integer.highestOneBit(kept.size()); stretch > 0; stretch /= 2) {
      for (int from = 0; from < kept.size() && proceed.getAsBoolean(); ) {
        List<Requirement> rest = new ArrayList<>(kept);
        rest.subList(from, Math.min(kept.size(), from + stretch)).clear();
        Finding finding = examine(instance, rest, proceed);
        if (finding == Finding.INFEASIBLE) {
          kept = rest;
        } else {
          from += stretch;
          allNeeded &= stretch > 1 || finding == Finding.FEASIBLE;
        }
      }
    }
    if (kept.isEmpty() || kept.size() > MOST_NAMED) {
      return Optional.empty();
    }
    return Optional.of(
        "no schedule on steps of "
            + Numbers.exact(instance.step())
            + " keeps "
            + (kept.size() > 1 ? "all of these: " : "")
            + kept.stream().map(each -> each.describe(instance)).collect(Collectors.joining("; "))
            + (allNeeded && kept.size() > 1 && proceed.getAsBoolean()
                ? ". Without any one of them, the others can be kept"
                : ""));
  }

  private static Finding examine(
      ProjectInstance instance, List<Requirement> kept, BooleanSupplier proceed) {
    try {
      Network network = Network.of(Requirement.only(instance, new LinkedHashSet<>(kept)));
      if (new Events(network).from(ProjectBound.leastMakespan(network)).isInfeasible()) {
        return Finding.INFEASIBLE;
      }
      Learner search =
          new Learner(network, new Constraints(network), List.of(), new ProofLog(0), proceed);
      return switch (search.search(FAILURES)) {
        case FOUND -> Finding.FEASIBLE;
        case REFUTED -> network.horizon.isProved() ? Finding.INFEASIBLE : Finding.OPEN;
        case OPEN -> Finding.OPEN;
      };
    } catch (InvalidInputException | Rejection tooLarge) {
      // Without its dates, a project may run to more steps than whole numbers hold.
      return Finding.OPEN;
    }
  }
}
