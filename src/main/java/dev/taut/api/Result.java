package dev.taut.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The answer to a solve. Only Taut implements it, and later releases may add methods. */
public interface Result {
  /** Returns the problem's name. */
  String problem();

  /** Returns what was found. */
  Status status();

  /** Returns why the solve ended. */
  StoppedBy stoppedBy();

  /** Returns the schedule's objective, if there is a schedule. */
  OptionalDouble objective();

  /** Returns the best lower bound from any source; empty when the instance is infeasible. */
  OptionalDouble bound();

  /** Returns (objective − bound) / objective, if there is a schedule. */
  OptionalDouble gap();

  /** Returns how long the solve took, in seconds. */
  double seconds();

  /** Returns the best schedule, which the problem's checker has accepted. */
  Optional<Schedule> schedule();

  /** Returns the solver that found the schedule. */
  Optional<String> foundBy();

  /** Returns the solver that proved the bound, or the infeasibility. */
  Optional<String> boundBy();

  /** Returns the evidence for as much of the bound as can be rechecked with no solver. */
  Optional<Certificate> certificate();

  /** Returns why no schedule exists, when the instance is infeasible. */
  Optional<String> reason();

  /** Returns what became of each solver. */
  List<SolverReport> solvers();

  /** Returns the improvements in order of time, thinned where there were very many. */
  List<Improvement> history();

  /** Returns what went wrong on the way without spoiling the answer. */
  List<String> warnings();
}
