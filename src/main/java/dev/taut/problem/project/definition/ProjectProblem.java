package dev.taut.problem.project.definition;

import dev.taut.check.Checker;
import dev.taut.check.Solution;
import dev.taut.document.Fields;
import dev.taut.document.ObjBuilder;
import dev.taut.document.PlanRow;
import dev.taut.document.Words;
import dev.taut.document.table.TableLayout;
import dev.taut.engine.milp.Formulation;
import dev.taut.engine.milp.ScipSolver;
import dev.taut.problem.Axis;
import dev.taut.problem.Backdrop;
import dev.taut.problem.Generator;
import dev.taut.problem.InstanceOption;
import dev.taut.problem.Problem;
import dev.taut.problem.Review;
import dev.taut.problem.project.Job;
import dev.taut.problem.project.ProjectInstance;
import dev.taut.problem.project.bound.ProjectBound;
import dev.taut.problem.project.check.Clause;
import dev.taut.problem.project.check.Network;
import dev.taut.problem.project.check.ProjectChecker;
import dev.taut.problem.project.check.RunDates;
import dev.taut.problem.project.exact.Conflict;
import dev.taut.problem.project.exact.LcgSolver;
import dev.taut.problem.project.exact.LnsSolver;
import dev.taut.problem.project.model.ProjectChoco;
import dev.taut.problem.project.model.ProjectCpSat;
import dev.taut.problem.project.model.ProjectFormulation;
import dev.taut.problem.project.runs.ProjectReview;
import dev.taut.problem.project.runs.Solutions;
import dev.taut.problem.project.search.GreedySolver;
import dev.taut.problem.project.search.ProjectTabu;
import dev.taut.problem.project.table.ProjectLayout;
import dev.taut.solver.Solver;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/** The general problem: resource-constrained project scheduling, with modes, costs and rules. */
public final class ProjectProblem implements Problem<ProjectInstance> {
  @Override
  public String name() {
    return "project";
  }

  @Override
  public String description() {
    return "jobs with resources, links, dates, modes, costs and rules of your own";
  }

  @Override
  public Class<ProjectInstance> instanceType() {
    return ProjectInstance.class;
  }

  @Override
  public ProjectInstance read(Fields document) {
    return ProjectDocument.read(document);
  }

  @Override
  public void write(ProjectInstance instance, ObjBuilder document) {
    ProjectDocument.write(instance, document);
  }

  @Override
  public List<InstanceOption> options() {
    return ProjectOptions.ALL;
  }

  @Override
  public Optional<TableLayout> layout() {
    return Optional.of(new ProjectLayout());
  }

  @Override
  public List<String> warnings(ProjectInstance instance) {
    Network network = Network.of(instance);
    return network.rules.stream()
        .filter(Clause::isOffTheSteps)
        .map(
            clause ->
                "the rule "
                    + Words.quote(clause.rule().toString())
                    + " has a number between two steps of "
                    + network.step.toPlainString()
                    + ", on which every start and end lies; give a finer step if it is meant exactly")
        .toList();
  }

  @Override
  public Checker<ProjectInstance> checker() {
    return new ProjectChecker();
  }

  @Override
  public List<String> columns() {
    return List.of(ProjectChecker.COST, ProjectChecker.MODE, RunDates.START, RunDates.END);
  }

  @Override
  public Solution dated(ProjectInstance instance, Solution solution) {
    return RunDates.added(instance, solution);
  }

  @Override
  public Map<String, String> names(ProjectInstance instance) {
    return instance.jobs().stream()
        .filter(job -> !job.name().isEmpty())
        .collect(Collectors.toMap(Job::id, Job::name));
  }

  @Override
  public Solution complete(ProjectInstance instance, Solution bare) {
    return Solutions.complete(Network.of(instance), bare);
  }

  @Override
  public Solver<ProjectInstance> bound() {
    return new ProjectBound();
  }

  @Override
  public List<Solver<ProjectInstance>> solvers() {
    return List.of(
        new GreedySolver(),
        new ProjectTabu(),
        new LcgSolver(),
        new LnsSolver(),
        new ProjectCpSat(),
        new ProjectChoco(),
        new ScipSolver<>(
            "scip",
            ProjectFormulation.OVERLAPS,
            instance ->
                instance.objective() == ProjectInstance.Objective.COST
                        && ProjectFormulation.hasSpareCapacity(instance)
                    ? 2
                    : 0),
        new ScipSolver<>("scip:time", ProjectFormulation.TIME, instance -> 0));
  }

  @Override
  public List<Formulation<ProjectInstance>> formulations() {
    return List.of(ProjectFormulation.OVERLAPS, ProjectFormulation.TIME);
  }

  @Override
  public Optional<String> clash(ProjectInstance instance, BooleanSupplier proceed) {
    return Conflict.explain(instance, proceed);
  }

  @Override
  public Optional<Axis<ProjectInstance>> axis() {
    return Optional.of(new FinishAxis());
  }

  @Override
  public Generator<ProjectInstance> generator() {
    return new ProjectGenerator();
  }

  @Override
  public Backdrop backdrop(ProjectInstance instance, Solution solution) {
    return ProjectReview.backdrop(instance, solution);
  }

  @Override
  public Review review(ProjectInstance instance, Solution solution, List<PlanRow> planned) {
    return ProjectReview.of(instance, solution, planned);
  }
}
