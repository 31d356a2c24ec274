package dev.taut.report;

import dev.taut.api.Outcome;
import dev.taut.api.Result;
import dev.taut.api.SolverReport;
import dev.taut.api.Status;
import dev.taut.document.Words;
import dev.taut.report.html.Html;
import dev.taut.report.html.HtmlTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What became of every solver. */
final class SolverTable {
  private SolverTable() {}

  static Html of(Result result, String objectiveName) {
    HtmlTable table =
        new HtmlTable()
            .text("Solver", "Outcome")
            .numbers(Phrases.capital(objectiveName), "Bound", "Time")
            .text("Remarks");
    for (SolverReport solver : result.solvers()) {
      String outcome = Words.of(solver.outcome());
      table.row(
          solver.name(),
          solver.outcome() == Outcome.FAILED ? Html.of("<strong>{}</strong>", outcome) : outcome,
          solver.objective(),
          Double.isFinite(solver.bound().orElse(0)) ? solver.bound() : "infeasible",
          solver.outcome() == Outcome.SKIPPED
              ? Optional.empty()
              : Phrases.seconds(solver.seconds()),
          remarks(result, solver));
    }
    return table.html();
  }

  private static String remarks(Result result, SolverReport solver) {
    List<String> remarks = new ArrayList<>();
    Optional<String> name = Optional.of(solver.name());
    if (result.foundBy().equals(name)) {
      remarks.add("found the schedule");
    }
    if (result.boundBy().equals(name)) {
      remarks.add(
          result.status() == Status.INFEASIBLE ? "proved it infeasible" : "proved the bound");
    }
    solver.reason().ifPresent(remarks::add);
    return String.join("; ", remarks);
  }
}
