package dev.taut.problem.crashing.definition;

import dev.taut.api.Run;
import dev.taut.check.Checker;
import dev.taut.check.Leeway;
import dev.taut.check.ScheduleChecks;
import dev.taut.check.Solution;
import dev.taut.check.Tolerance;
import dev.taut.document.Fields;
import dev.taut.document.ObjBuilder;
import dev.taut.document.table.TableLayout;
import dev.taut.engine.milp.Formulation;
import dev.taut.engine.milp.ScipSolver;
import dev.taut.problem.Axis;
import dev.taut.problem.Backdrop;
import dev.taut.problem.Generator;
import dev.taut.problem.InstanceOption;
import dev.taut.problem.Problem;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.CrashingInstance.Job;
import dev.taut.problem.crashing.bound.CrashingBound;
import dev.taut.problem.crashing.check.CrashingChecker;
import dev.taut.problem.crashing.exact.BranchAndBound;
import dev.taut.problem.crashing.model.ChainFormulation;
import dev.taut.problem.crashing.model.CrashingChoco;
import dev.taut.problem.crashing.model.CrashingCpSat;
import dev.taut.problem.crashing.search.ClassicTabu;
import dev.taut.problem.crashing.search.CrashingTabu;
import dev.taut.problem.crashing.search.Ltap;
import dev.taut.problem.crashing.table.CrashingLayout;
import dev.taut.scheduling.BareRuns;
import dev.taut.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Xu, Fei and Zheng's problem, on any acyclic graph. */
public final class CrashingProblem implements Problem<CrashingInstance> {
  @Override
  public String name() {
    return "crashing";
  }

  @Override
  public String description() {
    return "meet a deadline at least cost by shortening jobs that depend on each other";
  }

  @Override
  public List<InstanceOption> options() {
    return List.of(
        InstanceOption.MACHINES, InstanceOption.number("deadline", "TIME", "when all must end"));
  }

  @Override
  public Optional<TableLayout> layout() {
    return Optional.of(new CrashingLayout());
  }

  @Override
  public Class<CrashingInstance> instanceType() {
    return CrashingInstance.class;
  }

  @Override
  public CrashingInstance read(Fields document) {
    return CrashingDocument.read(document);
  }

  @Override
  public void write(CrashingInstance instance, ObjBuilder document) {
    CrashingDocument.write(instance, document);
  }

  @Override
  public Checker<CrashingInstance> checker() {
    return new CrashingChecker();
  }

  @Override
  public Solution complete(CrashingInstance instance, Solution bare) {
    List<Job> jobs = BareRuns.jobs(bare, instance.jobs(), Job::id);
    return BareRuns.withResources(
        BareRuns.withMachines(bare, instance.machines().orElse(instance.jobCount()), run -> 1),
        run ->
            jobs.get(run)
                .resourceAt(
                    Math.min(jobs.get(run).maxDuration(), Leeway.length(bare.runs().get(run)))));
  }

  @Override
  public Solver<CrashingInstance> bound() {
    return new CrashingBound();
  }

  @Override
  public List<Solver<CrashingInstance>> solvers() {
    return List.of(
        new CrashingTabu(),
        new BranchAndBound(),
        new Ltap(),
        new ClassicTabu(),
        new CrashingCpSat(),
        new CrashingChoco(),
        new ScipSolver<>("scip", new ChainFormulation(), instance -> 0));
  }

  @Override
  public List<Formulation<CrashingInstance>> formulations() {
    return List.of(new ChainFormulation());
  }

  @Override
  public Generator<CrashingInstance> generator() {
    return new CrashingGenerator();
  }

  @Override
  public Backdrop backdrop(CrashingInstance instance, Solution solution) {
    List<Run> runs = ScheduleChecks.onceEach(instance.jobs(), Job::id, solution.schedule());
    List<Backdrop.JobNote> notes = new ArrayList<>(runs.size());
    int used = 1;
    for (Job job : instance.jobs()) {
      Run run = runs.get(notes.size());
      double length = Leeway.length(run);
      double cut = job.baseDuration().orElse(job.maxDuration()) - length;
      boolean shortened = cut > Tolerance.lastPlaces(run.end());
      notes.add(
          new Backdrop.JobNote(
              job.id(),
              OptionalDouble.empty(),
              OptionalDouble.empty(),
              job.after(),
              shortened ? cut : 0,
              shortened ? job.resourceAt(length) : 0));
      used = Math.max(used, run.machines().get(0));
    }
    return new Backdrop(
        instance.machines().orElse(used), OptionalDouble.of(instance.deadline()), notes);
  }

  @Override
  public Optional<Axis<CrashingInstance>> axis() {
    return Optional.of(new DeadlineAxis());
  }
}
