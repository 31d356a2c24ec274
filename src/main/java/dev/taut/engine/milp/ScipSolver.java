package dev.taut.engine.milp;

import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPSolverParameters;
import dev.taut.api.Instance;
import dev.taut.check.Rejection;
import dev.taut.check.Tolerance;
import dev.taut.document.Numbers;
import dev.taut.document.Words;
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
    Scaling scaling = new Scaling(encoding.model());
    try (LoadedModel scip = new LoadedModel("SCIP", encoding.model(), scaling.objectiveFactor())) {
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
        report(
            scip.solve(context, () -> scip.solver().solve(exact)),
            scip,
            encoding,
            scaling,
            context);
      }
    }
  }

  private void report(
      ResultStatus status, LoadedModel scip, Encoding encoding, Scaling scaling, Context context) {
    Optional<String> doubt =
        context.parameters().texts().keySet().stream()
            .filter(key -> key.strip().startsWith("numerics/"))
            .findFirst()
            .map(key -> "the setting " + Words.quote(key) + " changes its tolerances; leave it out")
            .or(scaling::doubt);
    doubt.ifPresent(why -> context.warn(name + " proves nothing here, because " + why));
    // With no solution, the bound reads as a false 0.
    if (status == ResultStatus.OPTIMAL || status == ResultStatus.FEASIBLE) {
      Values values = scip.values();
      try {
        context.offer(encoding.decode(values));
      } catch (Rejection noSchedule) {
        context.remark("its solution gave no schedule: " + noSchedule.getMessage());
      }
      double bound = scip.solver().objective().bestBound() / scaling.objectiveFactor();
      double margin = scaling.margin(bound, values);
      if (doubt.isEmpty()) {
        encoding.reportBound(context, bound - margin);
        if (Math.min(bound, margin) > Tolerance.amount(bound)) {
          context.warn(
              name
                  + "'s bound is lowered by "
                  + Numbers.brief(margin)
                  + ", because its objective is small beside the prices; lower the highest prices");
        }
      }
    } else if (status == ResultStatus.INFEASIBLE && doubt.isEmpty()) {
      encoding.reportNoSolution(context, name);
    }
  }
}
