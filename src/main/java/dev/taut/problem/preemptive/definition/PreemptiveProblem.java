package dev.taut.problem.preemptive.definition;

import dev.taut.api.Cut;
import dev.taut.api.Schedule;
import dev.taut.core.Proven;
import dev.taut.core.Rejection;
import dev.taut.core.Solver;
import dev.taut.document.Fields;
import dev.taut.document.ObjBuilder;
import dev.taut.document.Words;
import dev.taut.milp.Formulation;
import dev.taut.problem.Axis;
import dev.taut.problem.Backdrop;
import dev.taut.problem.Backdrop.JobNote;
import dev.taut.problem.Generator;
import dev.taut.problem.Problem;
import dev.taut.problem.preemptive.PreemptiveInstance;
import dev.taut.problem.preemptive.PreemptiveInstance.Job;
import dev.taut.problem.preemptive.bound.BoundSolver;
import dev.taut.problem.preemptive.bound.Prices;
import dev.taut.problem.preemptive.model.IntervalFormulation;
import dev.taut.problem.preemptive.model.LpSolver;
import dev.taut.problem.preemptive.search.OnlineSolver;
import dev.taut.problem.preemptive.search.WraparoundSolver;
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
  public String objectiveName() {
    return "makespan";
  }

  @Override
  public Class<PreemptiveInstance> instanceType() {
    return PreemptiveInstance.class;
  }

  @Override
  public PreemptiveInstance read(Fields document) {
    return Documents.read(document);
  }

  @Override
  public void write(PreemptiveInstance instance, ObjBuilder document) {
    Documents.write(instance, document);
  }

  @Override
  public double check(PreemptiveInstance instance, Schedule schedule) {
    return Checker.makespan(instance, schedule);
  }

  @Override
  public Proven recheck(PreemptiveInstance instance, String kind, Fields evidence) {
    Rejection.unless(
        kind.equals(Prices.KIND),
        () -> Words.quote(kind) + " is no kind of certificate for preemptive");
    Workload workload = new Workload(instance);
    return Proven.atLeast(Prices.read(workload, evidence).bound(workload));
  }

  @Override
  public boolean hasCuts() {
    return true;
  }

  @Override
  public Solver<PreemptiveInstance> bound() {
    return new BoundSolver();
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
  public Backdrop backdrop(PreemptiveInstance instance, Schedule schedule) {
    Map<String, Double> cut =
        schedule.cuts().stream().collect(Collectors.toMap(Cut::job, Cut::amount, Double::sum));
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
