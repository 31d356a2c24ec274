package dev.taut.problem.project.model;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import dev.taut.check.Solution;
import dev.taut.engine.cp.CpSatEncoding;
import dev.taut.engine.cp.CpSatSolver;
import dev.taut.engine.milp.Row;
import dev.taut.engine.milp.Terms;
import dev.taut.engine.milp.Variable;
import dev.taut.problem.project.ProjectInstance;
import dev.taut.problem.project.check.Network;
import dev.taut.solver.Context;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;

/** CP-SAT on the {@link CumulativeModel}. */
public final class ProjectCpSat extends CpSatSolver<ProjectInstance> {
  private static final int MOST_JOBS = 20_000;
  private static final int MOST_JOBS_IN_RACE = 1_000;

  @Override
  public String description() {
    return "CP-SAT with a cumulative constraint for each resource";
  }

  @Override
  public Optional<String> obstacle(ProjectInstance instance) {
    return instance.jobCount() > MOST_JOBS
        ? Optional.of("it takes at most " + MOST_JOBS + " jobs")
        : Scope.upTo(Network.of(instance), Double.POSITIVE_INFINITY).obstacle(Skeleton.LARGEST);
  }

  @Override
  public double share(ProjectInstance instance) {
    return instance.jobCount() <= MOST_JOBS_IN_RACE ? 0.3 : 0;
  }

  @Override
  protected CpSatEncoding encode(ProjectInstance instance, Context context) {
    Optional<Solution> best = context.bestSolution();
    return new Posted(instance, context.bestObjective(), best);
  }

  private static final class Posted extends CumulativeModel implements CpSatEncoding {
    private final CpModel model = new CpModel();
    private final List<IntVar> variables = new ArrayList<>();

    Posted(ProjectInstance instance, double known, Optional<Solution> best) {
      super(instance, known, 1L << 46);
      for (Variable each : linear.variables()) {
        variables.add(model.newIntVar((long) each.lower(), (long) each.upper(), ""));
      }
      for (Row row : linear.rows()) {
        // An open side becomes the least or greatest long, as CP-SAT wants it.
        model.addLinearConstraint(sum(row.terms()), (long) row.lower(), (long) row.upper());
      }
      Map<Span, IntervalVar> intervals = new HashMap<>();
      for (Cumulative resource : cumulatives) {
        CumulativeConstraint load = model.addCumulative(resource.capacity());
        for (int at = 0; at < resource.spans().size(); at++) {
          load.addDemand(
              intervals.computeIfAbsent(resource.spans().get(at), this::interval),
              of(resource.uses().get(at)));
        }
      }
      model.minimize(sum(linear.objective()));
      best.flatMap(this::hint)
          .ifPresent(
              hint ->
                  linear
                      .variables()
                      .forEach(each -> model.addHint(of(each), (long) hint.of(each))));
    }

    @Override
    public CpModel model() {
      return model;
    }

    @Override
    public Optional<Solution> decode(ToLongFunction<LinearArgument> values) {
      return solution(variable -> values.applyAsLong(of(variable)));
    }

    private IntervalVar interval(Span span) {
      return model.newIntervalVar(of(span.start()), of(span.duration()), of(span.end()), "");
    }

    private IntVar of(Variable variable) {
      return variables.get(variable.index());
    }

    private LinearArgument sum(Terms terms) {
      LinearExprBuilder sum = LinearExpr.newBuilder();
      for (int term = 0; term < terms.size(); term++) {
        sum.addTerm(variables.get(terms.variable(term)), (long) terms.coefficient(term));
      }
      return sum;
    }
  }
}
