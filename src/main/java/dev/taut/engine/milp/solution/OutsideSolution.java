package dev.taut.engine.milp.solution;

import dev.taut.api.Improvement;
import dev.taut.api.Outcome;
import dev.taut.api.Result;
import dev.taut.api.SolverReport;
import dev.taut.check.Rejection;
import dev.taut.check.ResultData;
import dev.taut.check.Solution;
import dev.taut.document.Words;
import dev.taut.engine.milp.Decoding;
import dev.taut.engine.milp.Values;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * An outside solver's solution to an exported model. Nothing but its values is believed: its claim
 * to be optimal, and its bound, are not read.
 *
 * @param solver whose format the file has
 * @param schedule what the values stand for, still to be checked by the problem's checker
 * @param modelObjective what the values cost in the model, which may only approximate the problem
 */
public record OutsideSolution(String solver, Solution schedule, double modelObjective) {
  /** The loosest format comes last. */
  private static final List<SolutionFormat> FORMATS =
      List.of(
          new CbcFormat(),
          new GlpkPlainFormat(),
          new GlpkReportFormat(),
          new HighsRawFormat(),
          new HighsPrettyFormat(),
          new ScipFormat(),
          new CplexFormat(),
          new GurobiJsonFormat(),
          new PairsFormat());

  /**
   * Reads the text of a solution file, whose content tells its format.
   *
   * @throws Rejection if it is broken, fractional, for another model, or holds no solution
   */
  public static OutsideSolution read(String text, Decoding encoding) {
    Listing listing = listing(text);
    Values values = ModelFit.of(encoding.model(), listing);
    return new OutsideSolution(
        listing.solver(), encoding.decode(values), encoding.model().objective().valueAt(values));
  }

  /** Returns the result of a race that began from this schedule, as the work of its solver. */
  public Result credited(Result race) {
    String name = "import:" + solver;
    String start = race.foundBy().orElse("");
    SolverReport own =
        new SolverReport(
            name, Outcome.FINISHED, race.objective(), OptionalDouble.empty(), 0, Optional.empty());
    return new ResultData(
        race.problem(),
        race.status(),
        race.stoppedBy(),
        race.objective(),
        race.bound(),
        race.gap(),
        race.seconds(),
        Solution.in(race),
        Optional.of(name),
        race.boundBy(),
        race.certificate(),
        race.reason(),
        Stream.concat(
                Stream.of(own),
                race.solvers().stream().filter(each -> each.outcome() != Outcome.SKIPPED))
            .toList(),
        race.history().stream()
            .map(
                step ->
                    step.solver().equals(start)
                        ? new Improvement(step.seconds(), name, step.objective(), step.bound())
                        : step)
            .toList(),
        race.warnings());
  }

  static Listing listing(String text) {
    List<Line> lines = Line.allOf(text);
    Rejection.unless(!lines.isEmpty(), () -> "the file is empty");
    return FORMATS.stream()
        .filter(format -> format.recognises(lines))
        .findFirst()
        .orElseThrow(
            () ->
                new Rejection(
                    "it begins "
                        + Words.quote(lines.get(0).text())
                        + ", which is no solution file of cbc, glpsol, HiGHS, SCIP, Gurobi or"
                        + " CPLEX; give the solver's solution file, or lines of a name and a value"))
        .read(lines);
  }
}
