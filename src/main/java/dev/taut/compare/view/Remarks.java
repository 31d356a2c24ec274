package dev.taut.compare.view;

import dev.taut.api.Status;
import dev.taut.check.Tolerance;
import dev.taut.compare.folder.Ending;
import dev.taut.compare.folder.Figures;
import dev.taut.compare.folder.FinishedRun;
import dev.taut.compare.statistics.Contradiction;
import dev.taut.compare.statistics.InstanceRuns;
import dev.taut.compare.statistics.Scoreboard;
import dev.taut.compare.statistics.Tally;
import dev.taut.document.Numbers;
import dev.taut.document.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The sentences that go with the tables, wherever those are shown. */
final class Remarks {
  private Remarks() {}

  static String scope(Scoreboard comparison) {
    return Words.count(comparison.runs().count(), "run")
        + " of "
        + Words.count(comparison.contenders().size(), "solver")
        + " on "
        + Words.count(comparison.instances().size(), "instance");
  }

  /** Returns who proved most and who came closest, naming all who tie. */
  static String verdict(Scoreboard comparison) {
    List<Tally> summaries = comparison.summaries();
    if (summaries.isEmpty()) {
      return "No run has finished yet.";
    }
    int proofs = summaries.stream().mapToInt(Remarks::proofs).max().orElse(0);
    String proved =
        proofs == 0
            ? "No run ended with a proof."
            : (summaries.size() > 1 ? "Most proofs: " : "Proofs: ")
                + who(comparison, summaries, summary -> proofs(summary) == proofs)
                + ", in "
                + Words.count(proofs, "run")
                + ".";
    double least =
        summaries.stream().mapToDouble(each -> each.distance().orElse(1)).min().orElse(1);
    if (summaries.size() == 1 || least == 1) {
      return proved;
    }
    return proved
        + " Best schedules: "
        + who(comparison, summaries, each -> each.distance().orElse(1) <= least + Tolerance.EPSILON)
        + ", on average "
        + Numbers.percent(least)
        + " from the best known.";
  }

  static List<String> contradictions(Scoreboard comparison) {
    List<String> sentences = new ArrayList<>();
    for (InstanceRuns instance : comparison.instances()) {
      instance
          .contradiction()
          .ifPresent(found -> sentences.add(describe(comparison, instance, found)));
    }
    return sentences;
  }

  /** Returns all that a reader must know before trusting the means. */
  static List<String> cautions(Scoreboard comparison) {
    List<String> notes = new ArrayList<>();
    long infeasible = comparison.instances().stream().filter(InstanceRuns::isInfeasible).count();
    if (infeasible > 0) {
      notes.add(
          "The means leave out the runs on "
              + Words.count(infeasible, "infeasible instance")
              + ".");
    }
    long empty =
        comparison.instances().stream()
            .filter(instance -> !instance.isInfeasible())
            .flatMap(instance -> instance.runs().stream())
            .filter(run -> run.figures().objective().isEmpty())
            .count();
    if (empty > 0) {
      notes.add(
          "The means include "
              + Words.count(empty, "run")
              + " with no schedule, at a gap and distance of 100% and the whole time limit.");
    }
    if (!comparison.instances().stream().allMatch(instance -> isEven(comparison, instance))) {
      notes.add(
          "The solvers have not all had the same instances and seeds, so their means cover different runs.");
    }
    long unsorted =
        comparison
            .runs()
            .map(FinishedRun::figures)
            .filter(run -> run.ending().isProof() && run.proof().isEmpty())
            .count();
    if (unsorted > 0) {
      notes.add(
          "An earlier release did not record what its proofs rest on, so that table leaves out "
              + Words.count(unsorted, "run")
              + ".");
    }
    long troubled = comparison.runs().filter(run -> !run.figures().trouble().isEmpty()).count();
    if (troubled > 0) {
      notes.add(
          "A solver failed or declined in "
              + Words.count(troubled, "run")
              + "; runs.csv says why.");
    }
    if (comparison.outdated() > 0) {
      notes.add(
          "Left out, because the instance has changed since: "
              + Words.count(comparison.outdated(), "run")
              + ".");
    }
    if (comparison.runs().map(run -> run.platform().software()).distinct().count() > 1) {
      notes.add("The runs were made with different versions of the software.");
    }
    if (comparison.runs().map(run -> run.platform().hardware()).distinct().count() > 1) {
      notes.add("The runs were made on different hardware, so compare times with care.");
    }
    return notes;
  }

  private static boolean isEven(Scoreboard comparison, InstanceRuns instance) {
    long seeds = instance.runs().stream().mapToLong(run -> run.key().seed()).distinct().count();
    return instance.runs().size() == seeds * comparison.contenders().size();
  }

  private static int proofs(Tally summary) {
    return summary.count(Ending.PROVED) + summary.count(Ending.INFEASIBLE);
  }

  private static String who(Scoreboard comparison, List<Tally> all, Predicate<Tally> leads) {
    List<String> names =
        all.stream().filter(leads).map(each -> comparison.label(each.contender())).toList();
    return names.size() == all.size() && all.size() > 1
        ? "all solvers alike"
        : String.join(" and ", names);
  }

  private static String describe(
      Scoreboard comparison, InstanceRuns instance, Contradiction found) {
    Figures claim = found.claim().figures();
    return "Contradiction on "
        + instance.name()
        + ": "
        + name(comparison, found.claim())
        + (claim.status() == Status.INFEASIBLE
            ? " calls it infeasible"
            : " claims the bound " + Numbers.exact(claim.bound().orElse(0)))
        + ", but "
        + name(comparison, found.witness())
        + " has a checked schedule of "
        + Numbers.exact(instance.bestKnown().orElseThrow())
        + ".";
  }

  private static String name(Scoreboard comparison, FinishedRun run) {
    return comparison.label(run.key().contender()) + " with seed " + run.key().seed();
  }
}
