package dev.taut.check;

import dev.taut.api.Certificate;
import dev.taut.api.Improvement;
import dev.taut.api.Result;
import dev.taut.api.Schedule;
import dev.taut.api.SolverReport;
import dev.taut.api.Status;
import dev.taut.api.StoppedBy;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The one implementation of {@link Result}. */
public record ResultData(
    String problem,
    Status status,
    StoppedBy stoppedBy,
    OptionalDouble objective,
    OptionalDouble bound,
    OptionalDouble gap,
    double seconds,
    Optional<Solution> solution,
    Optional<String> foundBy,
    Optional<String> boundBy,
    Optional<Certificate> certificate,
    Optional<String> reason,
    List<SolverReport> solvers,
    List<Improvement> history,
    List<String> warnings)
    implements Result {
  public ResultData {
    solvers = List.copyOf(solvers);
    history = List.copyOf(history);
    warnings = List.copyOf(warnings);
  }

  @Override
  public Optional<Schedule> schedule() {
    return solution.map(Solution::schedule);
  }
}
