package dev.taut.engine.milp;

import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPSolverParameters;
import dev.taut.api.Instance;
import dev.taut.check.Rejection;
import dev.taut.engine.NativeLibraries;
import dev.taut.solver.Context;
import dev.taut.solver.Parameter;
import dev.taut.solver.Parameters;
import dev.taut.solver.Solver;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** SCIP on one formulation. */
public final class ScipSolver<I extends Instance> implements Solver<I> {
  /** Beyond this SCIP outgrows its memory before it solves the root. */
  private static final double MOST_COEFFICIENTS = 3e6;

  /** SCIP's bound carries its rounding, so we give up this share of it. */
  private static final double BOUND_MARGIN = 1e-8;

  private final String name;
  private final Formulation<I> formulation;
  private final ToDoubleFunction<I> share;

  /** Takes the solver's name, its model, and its {@link Solver#share}. */
  public ScipSolver(String name, Formulation<I> formulation, ToDoubleFunction<I> share) {
    this.name = name;
    this.formulation = formulation;
    this.share = share;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return "SCIP on " + formulation.description();
  }

  @Override
  public Kind kind() {
    return Kind.ENGINE;
  }

  @Override
  public Optional<String> obstacle(I instance) {
    return formulation
        .obstacle(instance)
        .or(
            () -> {
              double size = formulation.coefficients(instance, Parameters.NONE);
              return size > MOST_COEFFICIENTS
                  ? Optional.of(
                      String.format(
                          Locale.ROOT,
                          "its model, of about %,.0f coefficients, would not fit in memory",
                          size))
                  : Optional.empty();
            });
  }

  @Override
  public double share(I instance) {
    return share.applyAsDouble(instance);
  }

  @Override
  public List<Parameter> parameters() {
    return formulation.parameters();
  }

  @Override
  public void solve(I instance, Context context) {
    NativeLibraries.require(context);
    Encoding encoding = formulation.encode(instance, context.parameters(), context.bestObjective());
    try (LoadedModel scip = new LoadedModel("SCIP", encoding.model())) {
      context.bestSolution().flatMap(encoding::encode).ifPresent(scip::hint);
      // Left on, catchctrlc takes over Ctrl-C and prints to standard output.
      scip.configure(
          "misc/catchctrlc = FALSE\nrandomization/randomseedshift = "
              + Math.floorMod(context.seed(), 1 << 30)
              + "\n",
          context.parameters().texts(),
          " = ");
      MPSolverParameters exact = new MPSolverParameters();
      // The default gap of 1e-4 is reported as optimal.
      exact.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
      if (context.proceed()) {
        report(scip.solve(context, () -> scip.solver().solve(exact)), scip, encoding, context);
      }
    }
  }

  private void report(ResultStatus status, LoadedModel scip, Encoding encoding, Context context) {
    boolean sound = Scaling.isSound(encoding.model());
    if (!sound) {
      context.remark("the model's numbers are too far apart to trust its bound");
    }
    // With no solution, the bound reads as a false 0.
    if (status == ResultStatus.OPTIMAL || status == ResultStatus.FEASIBLE) {
      try {
        context.offer(encoding.decode(scip.values()));
      } catch (Rejection noSchedule) {
        context.remark("its solution gave no schedule: " + noSchedule.getMessage());
      }
      double bound = scip.solver().objective().bestBound();
      if (sound) {
        encoding.reportBound(context, bound - BOUND_MARGIN * Math.max(1, Math.abs(bound)));
      }
    } else if (status == ResultStatus.INFEASIBLE && sound) {
      encoding.reportNoSolution(context, name);
    }
  }
}
