package dev.taut.problem.windows.definition;

import dev.taut.api.Run;
import dev.taut.check.Checker;
import dev.taut.check.Leeway;
import dev.taut.check.ScheduleChecks;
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
import dev.taut.problem.windows.WindowsInstance;
import dev.taut.problem.windows.WindowsInstance.Job;
import dev.taut.problem.windows.bound.PreemptiveBound;
import dev.taut.problem.windows.check.WindowsChecker;
import dev.taut.problem.windows.exact.BranchAndBound;
import dev.taut.problem.windows.model.IntervalCpSat;
import dev.taut.problem.windows.model.PairwiseFormulation;
import dev.taut.problem.windows.search.ClassicTabu;
import dev.taut.problem.windows.search.Greedy;
import dev.taut.problem.windows.search.Tabu;
import dev.taut.problem.windows.table.WindowsLayout;
import dev.taut.scheduling.BareRuns;
import dev.taut.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** One machine, release and due dates, and a convex cost of speed (Feng and Xu). */
public final class WindowsProblem implements Problem<WindowsInstance> {
  @Override
  public String name() {
    return "windows";
  }

  @Override
  public String description() {
    return "one machine; each job runs between its release and due dates, faster at a convex cost";
  }

  @Override
  public List<InstanceOption> options() {
    return List.of(InstanceOption.number("exponent", "K", "the resource's exponent"));
  }

  @Override
  public Optional<TableLayout> layout() {
    return Optional.of(new WindowsLayout());
  }

  @Override
  public Class<WindowsInstance> instanceType() {
    return WindowsInstance.class;
  }

  @Override
  public WindowsInstance read(Fields document) {
    WindowsInstance.Builder builder =
        WindowsInstance.builder()
            .name(document.optionalText("name").orElse(""))
            .exponent(document.optionalNumber("exponent").orElse(1));
    document.jobs(WindowsProblem::readJob).forEach(builder::job);
    return document.build(builder::build);
  }

  private static Job readJob(Fields job) {
    return new Job(
        job.text("id"),
        job.number("release"),
        job.number("due"),
        job.number("workload"),
        job.optionalNumber("minDuration").orElse(0),
        job.optionalNumber("maxDuration"));
  }

  @Override
  public void write(WindowsInstance instance, ObjBuilder document) {
    document.put("exponent", instance.exponent());
    document.put(
        "jobs", new Node.Arr(instance.jobs().stream().map(WindowsProblem::writeJob).toList()));
  }

  private static Node writeJob(Job job) {
    return Node.object()
        .put("id", job.id())
        .put("release", job.release())
        .put("due", job.due())
        .put("workload", job.workload())
        .put(
            "minDuration",
            job.minDuration() > 0 ? OptionalDouble.of(job.minDuration()) : OptionalDouble.empty())
        .put("maxDuration", job.maxDuration())
        .build();
  }

  @Override
  public Checker<WindowsInstance> checker() {
    return new WindowsChecker();
  }

  @Override
  public Solution complete(WindowsInstance instance, Solution bare) {
    List<WindowsInstance.Job> jobs = BareRuns.jobs(bare, instance.jobs(), WindowsInstance.Job::id);
    return BareRuns.withResources(
        BareRuns.withMachines(bare, 1, run -> 1),
        run ->
            WindowsChecker.resource(
                jobs.get(run), Leeway.length(bare.runs().get(run)), 1 / instance.exponent()));
  }

  @Override
  public Solver<WindowsInstance> bound() {
    return new PreemptiveBound();
  }

  @Override
  public List<Solver<WindowsInstance>> solvers() {
    return List.of(
        new Greedy(),
        new BranchAndBound(),
        new Tabu(),
        new ClassicTabu(),
        new IntervalCpSat(),
        new ScipSolver<>("scip", new PairwiseFormulation(), instance -> 0));
  }

  @Override
  public List<Formulation<WindowsInstance>> formulations() {
    return List.of(new PairwiseFormulation());
  }

  @Override
  public Generator<WindowsInstance> generator() {
    return new WindowsGenerator();
  }

  @Override
  public Backdrop backdrop(WindowsInstance instance, Solution solution) {
    List<Run> runs = ScheduleChecks.onceEach(instance.jobs(), Job::id, solution.schedule());
    List<Backdrop.JobNote> notes = new ArrayList<>();
    for (int index = 0; index < runs.size(); index++) {
      Job job = instance.jobs().get(index);
      notes.add(
          new Backdrop.JobNote(
              job.id(),
              OptionalDouble.of(job.release()),
              OptionalDouble.of(job.due()),
              List.of(),
              0,
              ScheduleChecks.resource(runs.get(index))));
    }
    return new Backdrop(1, OptionalDouble.empty(), notes);
  }
}
