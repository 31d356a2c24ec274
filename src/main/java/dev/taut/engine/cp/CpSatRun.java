package dev.taut.engine.cp;

import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolveWrapper;
import com.google.protobuf.TextFormat;
import dev.taut.api.InvalidInputException;
import dev.taut.document.Words;
import dev.taut.engine.StopWatcher;
import dev.taut.solver.Context;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One call of CP-SAT, which streams its schedules and bounds to the context. */
final class CpSatRun {
  /** Its stronger searches start at 8 workers, which beat 2 even on two cores. */
  private static final int FEWEST_WORKERS = 8;

  private static final Pattern LOGGED_BOUND =
      Pattern.compile("^#(?:Bound|\\d+) .* next:\\[(-?\\d[\\d.e+]*),");

  private final String name;
  private final CpSatEncoding encoding;
  private final Context context;
  private final boolean mayPresolve;
  // CpSolver loses a stop that comes before the solve; the wrapper remembers it.
  private final SolveWrapper wrapper = new SolveWrapper();
  private final AtomicReference<@Nullable Throwable> escaped = new AtomicReference<>();

  CpSatRun(String name, CpSatEncoding encoding, Context context, boolean mayPresolve) {
    this.mayPresolve = mayPresolve;
    this.name = name;
    this.encoding = encoding;
    this.context = context;
  }

  void run() {
    SatParameters parameters = parameters();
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
        encoding.reportBound(context, response.getBestObjectiveBound());
      }
      case INFEASIBLE -> encoding.reportNoSolution(context, name);
      case MODEL_INVALID ->
          throw new IllegalStateException("CP-SAT refused: " + response.getSolutionInfo());
      default -> {}
    }
  }

  private SatParameters parameters() {
    SatParameters.Builder parameters =
        SatParameters.newBuilder()
            .setMaxTimeInSeconds(Math.max(0.001, context.secondsLeft()))
            .setRandomSeed(Math.floorMod(context.seed(), 1 << 30))
            .setAbsoluteGapLimit(0)
            .setNumWorkers(context.workers() == 1 ? 1 : Math.max(FEWEST_WORKERS, context.workers()))
            // One worker runs no large-neighbourhood search without this.
            .setInterleaveSearch(context.workers() == 1);
    encoding.tune(parameters);
    context
        .parameters()
        .texts()
        .forEach(
            (key, value) -> {
              try {
                TextFormat.merge(key + ": " + value, parameters);
              } catch (TextFormat.ParseException unknown) {
                throw new InvalidInputException(
                    "CP-SAT does not take " + Words.quote(key + ": " + value));
              }
            });
    parameters.setCpModelPresolve(mayPresolve && parameters.getCpModelPresolve());
    // Left on, Ctrl-C aborts the JVM, even after the solve has ended.
    return parameters
        .setCatchSigintSignal(false)
        .setLogSearchProgress(true)
        .setLogToStdout(false)
        .build();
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
      guarded(() -> loggedBound(line).ifPresent(bound -> encoding.reportBound(context, bound)));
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
