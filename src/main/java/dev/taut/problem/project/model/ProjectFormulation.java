package dev.taut.problem.project.model;

import dev.taut.check.Solution;
import dev.taut.check.Tolerance;
import dev.taut.document.Numbers;
import dev.taut.engine.milp.Decoding;
import dev.taut.engine.milp.Encoding;
import dev.taut.engine.milp.Formulation;
import dev.taut.engine.milp.LinearModel;
import dev.taut.engine.milp.Values;
import dev.taut.problem.project.ProjectInstance;
import dev.taut.problem.project.check.Network;
import dev.taut.problem.project.check.Placement;
import dev.taut.problem.project.check.PlacementRules;
import dev.taut.problem.project.runs.Solutions;
import dev.taut.solver.Parameters;
import java.util.Arrays;
import java.util.Optional;

/** The two linear models of a project, which differ only in how they keep the capacities. */
public final class ProjectFormulation implements Formulation<ProjectInstance> {
  /** Its size does not grow with the horizon. */
  public static final ProjectFormulation OVERLAPS =
      new ProjectFormulation("overlaps", "the model that adds up the load at each job's start");

  public static final ProjectFormulation TIME =
      new ProjectFormulation("time", "the time-indexed model");

  private final String name;
  private final String description;

  private ProjectFormulation(String name, String description) {
    this.name = name;
    this.description = description;
  }

  /** The rows that keep the capacities. */
  interface Capacities {
    /** Sets their variables to suit a schedule. */
    void hint(Placement placement, Values values);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public Optional<String> obstacle(ProjectInstance instance) {
    return Scope.upTo(Network.of(instance), Double.POSITIVE_INFINITY).obstacle(Skeleton.LARGEST);
  }

  @Override
  public double coefficients(ProjectInstance instance, Parameters parameters) {
    return size(Scope.upTo(Network.of(instance), Double.POSITIVE_INFINITY));
  }

  @Override
  public double plainCoefficients(ProjectInstance instance, Parameters parameters) {
    return size(Scope.plain(Network.of(instance)));
  }

  @Override
  public Encoding encode(ProjectInstance instance, Parameters parameters, double known) {
    return encode(Scope.upTo(Network.of(instance), known));
  }

  @Override
  public Decoding plain(ProjectInstance instance, Parameters parameters) {
    return encode(Scope.plain(Network.of(instance)));
  }

  /** Returns whether no capacity can bind, so that the models are small and strong. */
  public static boolean hasSpareCapacity(ProjectInstance instance) {
    return Arrays.stream(Resources.users(Network.of(instance)))
        .allMatch(users -> users.length == 0);
  }

  private double size(Scope scope) {
    Network network = scope.network();
    double size = 0;
    for (int job = 0; job < network.count; job++) {
      size += (4.0 + 2 * network.before[job].length) * (1 + network.longest[job].length);
    }
    for (int[] users : Resources.users(network)) {
      double modes = Arrays.stream(users).map(job -> network.longest[job].length).sum();
      size += modes * (equals(TIME) ? 5.0 * (scope.horizon() + 1) : 12.0 * users.length);
    }
    return size;
  }

  private Encoding encode(Scope scope) {
    Skeleton skeleton = new Skeleton(scope);
    double unit = scope.network().objective(1);
    skeleton.model.minimise(skeleton.objective(price -> scope.network().objective(price)));
    return new Model(
        skeleton, equals(TIME) ? new LoadByTick(skeleton) : new LoadAtStarts(skeleton), unit);
  }

  private record Model(Skeleton skeleton, Capacities capacities, double unit) implements Encoding {
    @Override
    public LinearModel model() {
      return skeleton.model;
    }

    @Override
    public Solution decode(Values values) {
      Placement placement = skeleton.placement(variable -> Math.round(values.of(variable)));
      // Rounding may have broken a rule, which is no fault of the solver that is to offer this.
      PlacementRules.objective(placement);
      return Solutions.of(placement);
    }

    @Override
    public Optional<Values> encode(Solution schedule) {
      Placement placement = Placement.of(skeleton.network, schedule);
      Optional<Values> values = skeleton.values(placement);
      values.ifPresent(own -> capacities.hint(placement, own));
      return values.map(skeleton.model::completed);
    }

    @Override
    public double cutoff() {
      return skeleton.scope.cutoff();
    }

    /** Every objective is a whole number of units. */
    @Override
    public double bound(double modelBound) {
      double units = modelBound / unit;
      return Math.max(
          modelBound,
          skeleton.network.objective((long) Math.ceil(units - Tolerance.amount(units))));
    }

    @Override
    public Optional<String> caveat() {
      return Optional.of(
          "The model holds the schedules that end by "
              + Numbers.exact(skeleton.network.time(skeleton.scope.horizon()))
              + (skeleton.network.horizon.isProved()
                  ? "; with --plain, a deadline sets that time."
                  : ", which is a guess: the rules may need longer. A deadline sets that time."));
    }
  }
}
