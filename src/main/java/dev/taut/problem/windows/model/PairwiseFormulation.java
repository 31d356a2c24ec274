package dev.taut.problem.windows.model;

import dev.taut.engine.milp.Encoding;
import dev.taut.engine.milp.Formulation;
import dev.taut.problem.windows.WindowsInstance;
import dev.taut.solver.Parameter;
import dev.taut.solver.Parameters;
import java.util.List;

/** A binary for the order of each two jobs whose windows overlap, and tangents for the cost. */
public final class PairwiseFormulation implements Formulation<WindowsInstance> {
  private static final int USUAL_PIECES = 40;
  private static final int USUAL_CROWDS = 20;

  @Override
  public String name() {
    return "pairwise";
  }

  @Override
  public String description() {
    return "a binary for each pair of overlapping windows, with tangents for the cost";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Tangents.PIECES);
  }

  @Override
  public double coefficients(WindowsInstance instance, Parameters parameters) {
    return 8 * Sketch.overlaps(instance)
        + instance.jobCount() * (2 * parameters.get(Tangents.PIECES, USUAL_PIECES) + USUAL_CROWDS);
  }

  @Override
  public Encoding encode(WindowsInstance instance, Parameters parameters, double known) {
    return new PairwiseEncoding(instance, Sketch.of(instance, parameters));
  }
}
