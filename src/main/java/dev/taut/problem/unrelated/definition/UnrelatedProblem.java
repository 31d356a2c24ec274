package dev.taut.problem.unrelated.definition;

import dev.taut.api.Run;
import dev.taut.check.Checker;
import dev.taut.check.ScheduleChecks;
import dev.taut.check.Solution;
import dev.taut.document.Fields;
import dev.taut.document.ObjBuilder;
import dev.taut.document.table.TableLayout;
import dev.taut.engine.milp.Formulation;
import dev.taut.engine.milp.ScipSolver;
import dev.taut.problem.Backdrop;
import dev.taut.problem.Generator;
import dev.taut.problem.InstanceOption;
import dev.taut.problem.Problem;
import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.UnrelatedInstance.Job;
import dev.taut.problem.unrelated.bound.BoundSolver;
import dev.taut.problem.unrelated.check.JobField;
import dev.taut.problem.unrelated.check.UnrelatedChecker;
import dev.taut.problem.unrelated.exact.BranchAndBound;
import dev.taut.problem.unrelated.exact.EnumerateSolver;
import dev.taut.problem.unrelated.model.PlaceFormulation;
import dev.taut.problem.unrelated.search.GreedySolver;
import dev.taut.problem.unrelated.search.TabuSolver;
import dev.taut.problem.unrelated.table.UnrelatedLayout;
import dev.taut.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Yang's unrelated machines with controllable, position-dependent times. */
public final class UnrelatedProblem implements Problem<UnrelatedInstance> {
  @Override
  public String name() {
    return "unrelated";
  }

  @Override
  public String description() {
    return "unrelated machines, where a resource shortens jobs and their times should lie close together";
  }

  @Override
  public List<InstanceOption> options() {
    return List.of(
        InstanceOption.MACHINES,
        InstanceOption.word("objective", "NAME", "tadc or tadw"),
        InstanceOption.word("resource", "KIND", "linear or convex"),
        InstanceOption.number("exponent", "K", "the resource's exponent"),
        InstanceOption.number(
            "positionExponent", "A", "position r scales a duration by r to this power"));
  }

  @Override
  public Optional<TableLayout> layout() {
    return Optional.of(new UnrelatedLayout());
  }

  @Override
  public Class<UnrelatedInstance> instanceType() {
    return UnrelatedInstance.class;
  }

  @Override
  public UnrelatedInstance read(Fields document) {
    return UnrelatedDocument.read(document);
  }

  @Override
  public void write(UnrelatedInstance instance, ObjBuilder document) {
    UnrelatedDocument.write(instance, document);
  }

  @Override
  public Checker<UnrelatedInstance> checker() {
    return new UnrelatedChecker();
  }

  @Override
  public Solution complete(UnrelatedInstance instance, Solution bare) {
    return BareSequences.complete(instance, bare);
  }

  @Override
  public Solver<UnrelatedInstance> bound() {
    return new BoundSolver();
  }

  /** SCIP has no share: it branches on the same relaxation as bnb, far more slowly. */
  @Override
  public List<Solver<UnrelatedInstance>> solvers() {
    return List.of(
        new GreedySolver(),
        new BranchAndBound(),
        new TabuSolver(),
        new EnumerateSolver(),
        new ScipSolver<>("scip", new PlaceFormulation(), instance -> 0));
  }

  @Override
  public List<Formulation<UnrelatedInstance>> formulations() {
    return List.of(new PlaceFormulation());
  }

  @Override
  public Generator<UnrelatedInstance> generator() {
    return new UnrelatedGenerator();
  }

  @Override
  public Backdrop backdrop(UnrelatedInstance instance, Solution solution) {
    List<Run> runs = ScheduleChecks.onceEach(instance.jobs(), Job::id, solution.schedule());
    List<Backdrop.JobNote> notes = new ArrayList<>();
    for (Job job : instance.jobs()) {
      notes.add(note(instance, job, runs.get(notes.size())));
    }
    return new Backdrop(instance.machines(), OptionalDouble.empty(), notes);
  }

  /** A convex job has no time with nothing spent, so nothing counts as cut from it. */
  private static Backdrop.JobNote note(UnrelatedInstance instance, Job job, Run run) {
    int machine = run.machines().get(0);
    double resource = ScheduleChecks.resource(run);
    boolean linear = instance.resource() == UnrelatedInstance.Resource.LINEAR;
    return new Backdrop.JobNote(
        job.id(),
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        List.of(),
        linear ? JobField.RATE.of(job, machine) * resource : 0,
        JobField.UNIT_COST.of(job, machine) * resource);
  }
}
