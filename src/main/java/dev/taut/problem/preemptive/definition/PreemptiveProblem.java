package dev.taut.problem.preemptive.definition;

import dev.taut.api.Cut;
import dev.taut.api.Schedule;
import dev.taut.check.Checker;
import dev.taut.check.Solution;
import dev.taut.document.Fields;
import dev.taut.document.ObjBuilder;
import dev.taut.document.table.TableLayout;
import dev.taut.engine.milp.Formulation;
import dev.taut.problem.Axis;
import dev.taut.problem.Backdrop;
import dev.taut.problem.Backdrop.JobNote;
import dev.taut.problem.Generator;
import dev.taut.problem.InstanceOption;
import dev.taut.problem.Problem;
import dev.taut.problem.preemptive.PreemptiveInstance;
import dev.taut.problem.preemptive.PreemptiveInstance.Job;
import dev.taut.problem.preemptive.bound.DeadlineBound;
import dev.taut.problem.preemptive.check.PreemptiveChecker;
import dev.taut.problem.preemptive.dispatch.PaidCuts;
import dev.taut.problem.preemptive.dispatch.Workload;
import dev.taut.problem.preemptive.model.IntervalFormulation;
import dev.taut.problem.preemptive.model.LpSolver;
import dev.taut.problem.preemptive.search.OnlineSolver;
import dev.taut.problem.preemptive.search.WraparoundSolver;
import dev.taut.problem.preemptive.table.PreemptiveLayout;
import dev.taut.scheduling.BareRuns;
import dev.taut.solver.Solver;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** The problem of Liu, Li and Cheng, with minimum durations and unit costs. */
public final class PreemptiveProblem implements Problem<PreemptiveInstance> {
  @Override
  public String name() {
    return "preemptive";
  }

  @Override
  public String description() {
    return "jobs that can be interrupted, with budgets that buy work off them";
  }

  @Override
  public List<InstanceOption> options() {
    return List.of(
        InstanceOption.MACHINES,
        InstanceOption.word("mode", "MODE", "pooled, carried or expiring"),
        BudgetSyntax.OPTION);
  }

  @Override
  public Optional<TableLayout> layout() {
    return Optional.of(new PreemptiveLayout());
  }

  @Override
  public Class<PreemptiveInstance> instanceType() {
    return PreemptiveInstance.class;
  }

  @Override
  public PreemptiveInstance read(Fields document) {
    return PreemptiveDocument.read(document);
  }

  @Override
  public void write(PreemptiveInstance instance, ObjBuilder document) {
    PreemptiveDocument.write(instance, document);
  }

  @Override
  public Checker<PreemptiveInstance> checker() {
    return new PreemptiveChecker();
  }

  @Override
  public Solution complete(PreemptiveInstance instance, Solution bare) {
    Solution named = BareRuns.withMachines(bare, instance.machines(), run -> 1);
    return named.schedule().cuts().isEmpty()
        ? Solution.of(
            new Schedule(named.runs(), PaidCuts.explaining(new Workload(instance), named.runs())))
        : named;
  }

  @Override
  public boolean hasCuts() {
    return true;
  }

  @Override
  public Solver<PreemptiveInstance> bound() {
    return new DeadlineBound();
  }

  @Override
  public List<Solver<PreemptiveInstance>> solvers() {
    return List.of(new WraparoundSolver(), new OnlineSolver(), new LpSolver());
  }

  @Override
  public List<Formulation<PreemptiveInstance>> formulations() {
    return List.of(new IntervalFormulation());
  }

  @Override
  public Generator<PreemptiveInstance> generator() {
    return new PreemptiveGenerator();
  }

  @Override
  public Backdrop backdrop(PreemptiveInstance instance, Solution solution) {
    Map<String, Double> cut =
        solution.schedule().cuts().stream()
            .collect(Collectors.toMap(Cut::job, Cut::amount, Double::sum));
    List<JobNote> notes =
        instance.jobs().stream().map(job -> note(job, cut.getOrDefault(job.id(), 0.0))).toList();
    return new Backdrop(instance.machines(), OptionalDouble.empty(), notes);
  }

  @Override
  public Optional<Axis<PreemptiveInstance>> axis() {
    return Optional.of(new BudgetAxis());
  }

  private static JobNote note(Job job, double cut) {
    return new JobNote(
        job.id(),
        OptionalDouble.of(job.release()),
        OptionalDouble.empty(),
        List.of(),
        cut,
        cut * job.unitCost());
  }
}
