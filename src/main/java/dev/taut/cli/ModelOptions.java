package dev.taut.cli;

import dev.taut.api.Instance;
import dev.taut.engine.milp.Export;
import dev.taut.problem.Posed;
import dev.taut.solver.Parameters;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which linear model {@code export} writes and {@code import} reads back. */
final class ModelOptions {
  @Option(
      names = "--model",
      paramLabel = "NAME",
      description = "The formulation. See taut solvers.")
  private @Nullable String model;

  @Option(
      names = "--pieces",
      paramLabel = "N",
      description = "How many straight pieces stand in for each convex cost.")
  private @Nullable Integer pieces;

  @Option(
      names = "--plain",
      description =
          "The model as its paper states it, to add rows to: every job, no reductions, and a solution's own times.")
  private boolean plain;

  <I extends Instance> Export export(Posed<I> posed) {
    Parameters parameters =
        pieces == null
            ? Parameters.NONE
            : new Parameters(Map.of("pieces", pieces.doubleValue()), Map.of());
    return Export.of(
        posed.instance(),
        posed.problem().formulations(),
        Optional.ofNullable(model),
        parameters,
        plain);
  }
}
