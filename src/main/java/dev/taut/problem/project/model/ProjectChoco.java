package dev.taut.problem.project.model;

import dev.taut.check.Solution;
import dev.taut.engine.cp.ChocoEncoding;
import dev.taut.engine.cp.ChocoSolver;
import dev.taut.engine.milp.Row;
import dev.taut.engine.milp.Terms;
import dev.taut.engine.milp.Variable;
import dev.taut.problem.project.ProjectInstance;
import dev.taut.problem.project.check.Network;
import dev.taut.solver.Context;
import dev.taut.solver.Parameters;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.selectors.values.IntDomainMin;
import org.chocosolver.solver.search.strategy.selectors.variables.Smallest;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Task;

/**
 * Choco on the {@link CumulativeModel}. Its cumulative constraint learns wrong clauses, and so
 * proves wrong optima, where a duration or a use is a variable. Such a project gets {@link
 * LoadAtStarts}.
 */
public final class ProjectChoco extends ChocoSolver<ProjectInstance> {
  private static final int MOST_JOBS = 1_000;
  private static final int LARGEST = 10_000_000;

  private static final double MOST_COEFFICIENTS = 2e6;

  /** Choco multiplies times by uses, in 32 bits. */
  private static final double MOST_AREA = 1e9;

  @Override
  public String description() {
    return "Choco with a cumulative constraint for each resource";
  }

  @Override
  public Optional<String> obstacle(ProjectInstance instance) {
    Network network = Network.of(instance);
    long capacity = Arrays.stream(network.loads.capacity).max().orElse(0);
    if (hasChoices(network)
        && ProjectFormulation.OVERLAPS.coefficients(instance, Parameters.NONE)
            > MOST_COEFFICIENTS) {
      return Optional.of(
          "it has too many jobs that share a resource, for a project with modes or shortening");
    }
    return instance.jobCount() > MOST_JOBS
        ? Optional.of("it takes at most " + MOST_JOBS + " jobs")
        : Scope.upTo(network, Double.POSITIVE_INFINITY)
            .obstacle(Math.min(LARGEST, MOST_AREA / (double) (capacity + 1)));
  }

  /** Whatever it can prove, {@code lcg} proves sooner. */
  @Override
  public double share(ProjectInstance instance) {
    return 0;
  }

  @Override
  protected ChocoEncoding encode(ProjectInstance instance, Model model, Context context) {
    return new Posted(instance, context.bestObjective(), model);
  }

  private static boolean hasChoices(Network network) {
    return Arrays.stream(Resources.users(network))
        .flatMapToInt(Arrays::stream)
        .anyMatch(
            job ->
                network.longest[job].length > 1
                    || network.leastDuration(job) < network.mostDuration(job));
  }

  /** Only schedules that beat the known one. */
  private static final class Posted extends CumulativeModel implements ChocoEncoding {
    private final Model model;
    private final IntVar[] variables;
    private final IntVar objective;

    Posted(ProjectInstance instance, double known, Model model) {
      super(instance, known, LARGEST);
      this.model = model;
      if (hasChoices(skeleton.network)) {
        cumulatives.clear();
        new LoadAtStarts(skeleton);
      }
      variables =
          linear.variables().stream()
              .map(
                  each ->
                      model.intVar((int) each.lower(), (int) Math.min(LARGEST, each.upper()), true))
              .toArray(IntVar[]::new);
      linear.rows().forEach(this::post);
      cumulatives.forEach(this::post);
      objective = model.intVar(0, LARGEST, true);
      Terms costs = linear.objective();
      if (costs.size() > 0) {
        model.scalar(variables(costs), factors(costs), "<=", objective).post();
      }
      if (Double.isFinite(known)) {
        model.arithm(objective, "<=", (int) Math.min(LARGEST, toBeat(known))).post();
      }
      IntVar[] starts =
          IntStream.range(0, instance.jobCount())
              .mapToObj(job -> of(skeleton.start(job)))
              .toArray(IntVar[]::new);
      model
          .getSolver()
          .setSearch(
              Search.lastConflict(Search.intVarSearch(new Smallest(), new IntDomainMin(), starts)),
              Search.inputOrderLBSearch(objective),
              Search.inputOrderLBSearch(model.retrieveIntVars(true)));
    }

    @Override
    public IntVar objective() {
      return objective;
    }

    @Override
    public Optional<Solution> decode() {
      return solution(variable -> of(variable).getValue());
    }

    private void post(Row row) {
      Terms terms = row.terms();
      if (terms.size() == 0) {
        if (row.lower() > 0 || row.upper() < 0) {
          model.falseConstraint().post();
        }
        return;
      }
      if (Double.isFinite(row.upper())) {
        model
            .scalar(
                variables(terms),
                factors(terms),
                "<=",
                (int) Math.min(100.0 * LARGEST, row.upper()))
            .post();
      }
      if (Double.isFinite(row.lower())) {
        model.scalar(variables(terms), factors(terms), ">=", (int) row.lower()).post();
      }
    }

    /** A task may sit in only one cumulative constraint, so each gets its own. */
    private void post(Cumulative resource) {
      model
          .cumulative(
              resource.spans().stream()
                  .map(span -> new Task(of(span.start()), of(span.duration()), of(span.end())))
                  .toArray(Task[]::new),
              resource.uses().stream().map(this::of).toArray(IntVar[]::new),
              model.intVar((int) resource.capacity()))
          .post();
    }

    private IntVar of(Variable variable) {
      return variables[variable.index()];
    }

    private IntVar[] variables(Terms terms) {
      return IntStream.range(0, terms.size())
          .mapToObj(term -> variables[terms.variable(term)])
          .toArray(IntVar[]::new);
    }

    private static int[] factors(Terms terms) {
      return IntStream.range(0, terms.size()).map(term -> (int) terms.coefficient(term)).toArray();
    }
  }
}
