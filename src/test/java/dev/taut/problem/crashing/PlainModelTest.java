package dev.taut.problem.crashing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import dev.taut.api.Result;
import dev.taut.api.Status;
import dev.taut.engine.NativeLibraries;
import dev.taut.portfolio.Race;
import dev.taut.portfolio.Settings;
import dev.taut.problem.Posed;
import dev.taut.problem.crashing.CrashingInstance.Job;
import dev.taut.problem.crashing.definition.CrashingProblem;
import dev.taut.testing.DirectContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The real race, beyond enumeration, against a model that shares no margin or grid with it. */
class PlainModelTest {
  private static final CrashingProblem PROBLEM = new CrashingProblem();
  private static final double TICK = 0.25;

  @Test
  void theRaceProvesWhatAPlainModelFinds() {
    for (int seed = 0; seed < 16; seed++) {
      CrashingInstance instance =
          SmallProjects.draw(new SplittableRandom(seed), 9 + seed % 3, String.valueOf(TICK));
      double optimum = optimum(instance);
      Posed<CrashingInstance> posed = new Posed<>(PROBLEM, instance);
      Settings settings =
          Settings.defaults()
              .withSolvers(List.of("tabu", "bnb"))
              .withThreads(1 + seed % 2)
              .withTimeLimit(120);
      Result result = new Race<>(posed, settings).run();
      String which = "seed " + seed;
      assertEquals(List.of(), result.warnings(), which);
      assertTrue(posed.verify(result).accepted(), which);
      if (Double.isFinite(optimum)) {
        assertEquals(Status.OPTIMAL, result.status(), which);
        assertEquals(optimum, result.objective().orElseThrow(), 2e-6 * Math.max(1, optimum), which);
      } else {
        assertEquals(Status.INFEASIBLE, result.status(), which);
      }
    }
  }

  private static double optimum(CrashingInstance instance) {
    NativeLibraries.require(new DirectContext<>(PROBLEM, instance));
    List<Job> jobs = instance.jobs();
    long deadline =
        ticks(Math.min(instance.deadline(), jobs.stream().mapToDouble(Job::maxDuration).sum()));
    int count = instance.machines().orElse(jobs.size());
    double dearest = jobs.stream().mapToDouble(Job::price).max().orElseThrow();
    CpModel model = new CpModel();
    CumulativeConstraint machines = model.addCumulative(count);
    Map<String, IntVar> starts = new HashMap<>();
    Map<String, IntVar> ends = new HashMap<>();
    Map<String, IntVar> durations = new HashMap<>();
    LinearExprBuilder saving = LinearExpr.newBuilder();
    for (Job job : jobs) {
      IntVar start = model.newIntVar(0, deadline, "");
      IntVar end = model.newIntVar(0, deadline, "");
      IntVar duration = model.newIntVar(ticks(job.minDuration()), ticks(job.maxDuration()), "");
      machines.addDemand(model.newIntervalVar(start, duration, end, ""), 1);
      saving.addTerm(duration, Math.round(job.price() / dearest * 0x1p48));
      starts.put(job.id(), start);
      ends.put(job.id(), end);
      durations.put(job.id(), duration);
    }
    for (Job job : jobs) {
      job.after().forEach(id -> model.addLessOrEqual(ends.get(id), starts.get(job.id())));
    }
    model.addLessOrEqual(
        LinearExpr.sum(durations.values().toArray(IntVar[]::new)), count * deadline);
    model.maximize(saving);
    CpSolver solver = new CpSolver();
    solver.getParameters().setNumWorkers(1).setCatchSigintSignal(false);
    CpSolverStatus status = solver.solve(model);
    if (status == CpSolverStatus.INFEASIBLE) {
      return Double.POSITIVE_INFINITY;
    }
    assertEquals(CpSolverStatus.OPTIMAL, status);
    return jobs.stream()
        .mapToDouble(job -> job.resourceAt(TICK * (double) solver.value(durations.get(job.id()))))
        .sum();
  }

  private static long ticks(double time) {
    return Math.round(time / TICK);
  }
}
