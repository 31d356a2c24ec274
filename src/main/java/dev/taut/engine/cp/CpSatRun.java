package dev.taut.engine.cp;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolveWrapper;
import dev.taut.api.InvalidInputException;
import dev.taut.check.Tolerance;
import dev.taut.document.Words;
import dev.taut.engine.StopWatcher;
import dev.taut.solver.Context;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One call of CP-SAT, which streams its schedules and bounds to the context. */
final class CpSatRun {
  private static final Pattern LOGGED_BOUND =
      Pattern.compile("^#(?:Bound|\\d+) .* next:\\[(-?\\d[\\d.e+]*),");

  private final String name;
  private final CpSatEncoding encoding;
  private final Context context;
  private final boolean mayPresolve;
  private final double objectiveError;
  // CpSolver loses a stop that comes before the solve; the wrapper remembers it.
  private final SolveWrapper wrapper = new SolveWrapper();
  private final AtomicReference<@Nullable Throwable> escaped = new AtomicReference<>();

  CpSatRun(String name, CpSatEncoding encoding, Context context, boolean mayPresolve) {
    this.mayPresolve = mayPresolve;
    this.name = name;
    this.encoding = encoding;
    this.context = context;
    objectiveError = objectiveError(encoding.model().model());
  }

  void run() {
    SatParameters parameters = CpSatSettings.of(encoding, context, mayPresolve);
    wrapper.setParameters(parameters);
    CpSolverSolutionCallback onSolution =
        new CpSolverSolutionCallback() {
          @Override
          public void onSolutionCallback() {
            guarded(() -> encoding.decode(this::value).ifPresent(context::offer));
          }
        };
    wrapper.addSolutionCallback(onSolution);
    wrapper.addLogCallback(new BoundListener());
    CpSolverResponse response =
        StopWatcher.during(
            context, wrapper::stopSearch, () -> wrapper.solve(encoding.model().model()));
    wrapper.clearSolutionCallback(onSolution);
    if (escaped.get() != null) {
      throw new IllegalStateException("a callback failed: " + escaped.get(), escaped.get());
    }
    if (response.getStatus() == CpSolverStatus.INFEASIBLE
        && response.getNumBranches() == 0
        && parameters.getCpModelPresolve()) {
      // Presolve is reported to give a false INFEASIBLE, so its word alone is not enough.
      new CpSatRun(name, encoding, context, false).run();
      return;
    }

    // On the other statuses the response's bound is a false 0.
    switch (response.getStatus()) {
      case OPTIMAL, FEASIBLE -> {
        encoding.decode(argument -> value(response, argument)).ifPresent(context::offer);
        reportBound(response.getBestObjectiveBound());
      }
      case INFEASIBLE -> encoding.reportNoSolution(context, name);
      case MODEL_INVALID -> refused(response.getSolutionInfo());
      default -> {}
    }
  }

  /** Passes on a bound, less what its conversion to a double may have added. */
  private void reportBound(double bound) {
    encoding.reportBound(context, bound - objectiveError);
  }

  /** CP-SAT counts in longs, but reports in doubles; a decimal objective it rounds as it likes. */
  static double objectiveError(CpModelProto model) {
    CpObjectiveProto objective = model.getObjective();
    double reach = Math.abs(objective.getOffset());
    for (int term = 0; term < objective.getVarsCount(); term++) {
      int reference = objective.getVars(term);
      List<Long> domain = model.getVariables(Math.max(reference, -reference - 1)).getDomainList();
      double largest = domain.stream().mapToDouble(end -> Math.abs((double) end)).max().orElse(0);
      reach += Math.abs((double) objective.getCoeffs(term)) * largest;
    }
    if (model.hasFloatingPointObjective()) {
      return Double.POSITIVE_INFINITY;
    }
    return reach < 0x1p53 ? 0 : Tolerance.lastPlaces(reach);
  }

  private void refused(String why) {
    if (encoding.model().validate().isEmpty() && !context.parameters().texts().isEmpty()) {
      throw new InvalidInputException(
          "CP-SAT does not take these settings: " + Words.printable(why) + "; mend or remove them");
    }
    if (!why.contains("overflow") && !why.contains("kint64max")) {
      throw new IllegalStateException("CP-SAT refused: " + why);
    }
    context.warn(
        name
            + " is left out, because its model overflows 64 bits;"
            + " give times and prices fewer digits");
  }

  /** An exception that escapes a callback aborts the JVM. */
  private void guarded(Runnable callback) {
    try {
      callback.run();
    } catch (RuntimeException | Error failure) {
      escaped.compareAndSet(null, failure);
      wrapper.stopSearch();
    }
  }

  private static long value(CpSolverResponse response, LinearArgument argument) {
    LinearExpr expression = argument.build();
    long value = expression.getOffset();
    for (int term = 0; term < expression.numElements(); term++) {
      value +=
          expression.getCoefficient(term) * response.getSolution(expression.getVariableIndex(term));
    }
    return value;
  }

  /**
   * Reads bounds from the log. The callback meant for them keeps a stale JNI reference, and now and
   * then aborts the JVM.
   */
  private final class BoundListener implements Consumer<String> {
    @Override
    public void accept(String line) {
      guarded(() -> loggedBound(line).ifPresent(CpSatRun.this::reportBound));
    }
  }

  /**
   * Returns the bound in a line of the log, lowered by what its nine digits may have rounded up.
   */
  static OptionalDouble loggedBound(String line) {
    Matcher logged = LOGGED_BOUND.matcher(line);
    if (!logged.find()) {
      return OptionalDouble.empty();
    }
    double bound = Double.parseDouble(logged.group(1));
    return OptionalDouble.of(
        Math.abs(bound) < 1e9 ? Math.floor(bound) : Math.floor(bound - 1e-8 * Math.abs(bound)));
  }
}
