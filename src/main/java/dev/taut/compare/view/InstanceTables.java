package dev.taut.compare.view;

import dev.taut.compare.folder.Contender;
import dev.taut.compare.folder.Figures;
import dev.taut.compare.folder.FinishedRun;
import dev.taut.compare.folder.Proof;
import dev.taut.compare.statistics.InstanceRuns;
import dev.taut.compare.statistics.Scoreboard;
import dev.taut.report.html.Html;
import dev.taut.report.html.HtmlTable;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** The tables that show each instance by itself. */
final class InstanceTables {
  /** Beyond this many instances, their tables start folded. */
  private static final int MOST_UNFOLDED = 6;

  private InstanceTables() {}

  /** Returns a row for each instance, with each contender's mean distance and its proofs. */
  static Html overview(Scoreboard comparison) {
    HtmlTable table = new HtmlTable().text("instance").numbers("jobs", "best known", "best bound");
    comparison.contenders().forEach(contender -> table.numbers(comparison.label(contender)));
    for (InstanceRuns instance : comparison.instances()) {
      List<Object> cells = new ArrayList<>();
      cells.add(instance.name());
      cells.add(instance.subject().jobs());
      cells.add(instance.isInfeasible() ? "infeasible" : instance.bestKnown());
      cells.add(instance.contradiction().isPresent() ? "contradicted" : instance.bestBound());
      comparison.contenders().forEach(contender -> cells.add(cell(instance, contender)));
      table.row(cells.toArray());
    }
    return table.html();
  }

  /** Returns a table of runs for each instance. */
  static Html runs(Scoreboard comparison) {
    Html open = Html.of(comparison.instances().size() <= MOST_UNFOLDED ? " open" : "");
    return Html.join(
        comparison.instances().stream()
            .map(
                instance ->
                    Html.of(
                        "<details class='instance'{}><summary>{}</summary>{}</details>",
                        open,
                        instance.name(),
                        runs(comparison, instance)))
            .toList());
  }

  private static Html runs(Scoreboard comparison, InstanceRuns instance) {
    HtmlTable table =
        new HtmlTable()
            .text("solver")
            .numbers("seed", "objective", "bound", "gap", "time to best", "time")
            .text("ending");
    for (FinishedRun run : instance.runs()) {
      Figures figures = run.figures();
      String ending =
          figures.ending().label()
              + figures
                  .proof()
                  .map(
                      proof ->
                          proof == Proof.RECHECKED_WHOLE ? ", rechecked whole" : ", by a solver")
                  .orElse("");
      table.row(
          comparison.label(run.key().contender()),
          run.key().seed(),
          figures.objective(),
          figures.bound(),
          dashed(SummaryText.percent(figures.gap())),
          dashed(SummaryText.seconds(figures.timeToBest())),
          SummaryText.seconds(OptionalDouble.of(figures.seconds())),
          Html.of(
              "{}{}",
              run.resultBytes() > 0
                  ? Html.of("<a href='{}'>{}</a>", run.key().resultFile(), ending)
                  : ending,
              figures.trouble().isEmpty() ? "" : " (" + figures.trouble() + ")"));
    }
    return table.html();
  }

  private static Object cell(InstanceRuns instance, Contender contender) {
    List<FinishedRun> runs = instance.runsOf(contender);
    if (runs.isEmpty()) {
      return "not run";
    }
    long proofs = runs.stream().filter(instance::isSolvedBy).count();
    String distance =
        instance.isInfeasible()
            ? ""
            : runs.stream().allMatch(run -> run.figures().objective().isEmpty())
                ? "no schedule"
                : SummaryText.percent(runs.stream().mapToDouble(instance::distance).average());
    return Html.of("{} <span class='note'>({}/{})</span>", distance, proofs, runs.size());
  }

  private static String dashed(String cell) {
    return cell.equals("-") ? "–" : cell;
  }
}
