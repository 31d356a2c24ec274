package dev.taut.problem.multiprocessor.definition;

import dev.taut.check.Checker;
import dev.taut.check.Solution;
import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import dev.taut.document.table.TableLayout;
import dev.taut.engine.milp.Formulation;
import dev.taut.engine.milp.ScipSolver;
import dev.taut.problem.Backdrop;
import dev.taut.problem.Generator;
import dev.taut.problem.InstanceOption;
import dev.taut.problem.Problem;
import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.problem.multiprocessor.MultiprocessorInstance.Job;
import dev.taut.problem.multiprocessor.bound.BoundSolver;
import dev.taut.problem.multiprocessor.bound.DiveSolver;
import dev.taut.problem.multiprocessor.check.MultiprocessorChecker;
import dev.taut.problem.multiprocessor.exact.BranchAndBoundSolver;
import dev.taut.problem.multiprocessor.model.CumulativeChoco;
import dev.taut.problem.multiprocessor.model.CumulativeCpSat;
import dev.taut.problem.multiprocessor.model.Routing;
import dev.taut.problem.multiprocessor.model.TimeIndexed;
import dev.taut.problem.multiprocessor.search.ClassicTabuSolver;
import dev.taut.problem.multiprocessor.search.GreedySolver;
import dev.taut.problem.multiprocessor.search.TabuSolver;
import dev.taut.problem.multiprocessor.table.MultiprocessorLayout;
import dev.taut.scheduling.BareRuns;
import dev.taut.solver.Solver;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The problem of Wu and Wang, P|size|Cmax. */
public final class MultiprocessorProblem implements Problem<MultiprocessorInstance> {
  private final List<Solver<MultiprocessorInstance>> borrowed;

  public MultiprocessorProblem() {
    this(List.of());
  }

  /** Adds solvers that work through another problem, which this package may not import. */
  public MultiprocessorProblem(List<Solver<MultiprocessorInstance>> borrowed) {
    this.borrowed = borrowed;
  }

  @Override
  public String name() {
    return "multiprocessor";
  }

  @Override
  public String description() {
    return "jobs that each hold several machines at once";
  }

  @Override
  public List<InstanceOption> options() {
    return List.of(InstanceOption.MACHINES);
  }

  @Override
  public Optional<TableLayout> layout() {
    return Optional.of(new MultiprocessorLayout());
  }

  @Override
  public Class<MultiprocessorInstance> instanceType() {
    return MultiprocessorInstance.class;
  }

  @Override
  public MultiprocessorInstance read(Fields document) {
    String name = document.optionalText("name").orElse("");
    int machines = document.whole("machines");
    List<Job> jobs =
        document.jobs(job -> new Job(job.text("id"), job.whole("size"), job.number("duration")));
    return document.build(() -> new MultiprocessorInstance(name, machines, jobs));
  }

  @Override
  public void write(MultiprocessorInstance instance, ObjBuilder document) {
    document
        .put("machines", instance.machines())
        .put("jobs", Node.list(instance.jobs(), MultiprocessorProblem::row));
  }

  @Override
  public Checker<MultiprocessorInstance> checker() {
    return new MultiprocessorChecker();
  }

  @Override
  public Solution complete(MultiprocessorInstance instance, Solution bare) {
    List<Job> jobs = BareRuns.jobs(bare, instance.jobs(), Job::id);
    return BareRuns.withMachines(bare, instance.machines(), run -> jobs.get(run).size());
  }

  @Override
  public Solver<MultiprocessorInstance> bound() {
    return new BoundSolver();
  }

  @Override
  public List<Solver<MultiprocessorInstance>> solvers() {
    List<Solver<MultiprocessorInstance>> own =
        List.of(
            new GreedySolver(),
            new TabuSolver(),
            new BranchAndBoundSolver(),
            new DiveSolver(),
            new CumulativeCpSat(),
            new ClassicTabuSolver(),
            new CumulativeChoco(),
            // Whatever SCIP proves on either model, bnb proves far sooner.
            new ScipSolver<>("scip:m1", new Routing(), instance -> 0),
            new ScipSolver<>("scip:m2", new TimeIndexed(), instance -> 0));
    return Stream.concat(own.stream(), borrowed.stream()).toList();
  }

  @Override
  public List<Formulation<MultiprocessorInstance>> formulations() {
    return List.of(new TimeIndexed(), new Routing());
  }

  @Override
  public Generator<MultiprocessorInstance> generator() {
    return new MultiprocessorGenerator();
  }

  @Override
  public Backdrop backdrop(MultiprocessorInstance instance, Solution solution) {
    return new Backdrop(instance.machines(), OptionalDouble.empty(), List.of());
  }

  private static Node row(Job job) {
    return Node.object()
        .put("id", job.id())
        .put("size", job.size())
        .put("duration", job.duration())
        .build();
  }
}
