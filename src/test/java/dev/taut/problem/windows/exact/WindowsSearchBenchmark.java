package dev.taut.problem.windows.exact;

import dev.taut.benchmark.InnerLoop;
import dev.taut.problem.Generator;
import dev.taut.problem.windows.WindowsInstance;
import dev.taut.problem.windows.bound.PreemptiveRelaxation;
import dev.taut.problem.windows.definition.WindowsProblem;
import dev.taut.problem.windows.search.FirstOrder;
import dev.taut.problem.windows.search.Part;
import dev.taut.problem.windows.timing.Jobs;
import dev.taut.problem.windows.timing.ShortestPathTiming;
import dev.taut.problem.windows.timing.TautString;
import dev.taut.solver.Parameters;
import java.util.OptionalInt;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The inner loops: timing an order (both tabu searches), a relaxation (the tree), and a sweep. */
@State(Scope.Thread)
public class WindowsSearchBenchmark extends InnerLoop {
  private final Part part = nested();
  private final Jobs jobs = part.jobs;
  private final TautString timing = new TautString(jobs);
  private final PreemptiveRelaxation relaxation = new PreemptiveRelaxation(jobs);
  private final Outlook outlook = Outlook.of(jobs, part.relaxed(() -> true).prices()).orElseThrow();

  private static Part nested() {
    WindowsInstance instance =
        new WindowsProblem()
            .generator()
            .generate(
                new Generator.Request("nested", 100, OptionalInt.empty(), 1, Parameters.NONE));
    Part part = new Part(Jobs.of(instance.jobs(), instance.exponent()));
    FirstOrder.find(part, () -> true, () -> true);
    return part;
  }

  @Benchmark
  public double tautString() {
    return timing.time(part.order());
  }

  @Benchmark
  public double shortestPath() {
    return ShortestPathTiming.cost(jobs, part.order(), () -> true);
  }

  @Benchmark
  public double relaxation() {
    return relaxation.solve(jobs.release, jobs.due, () -> true).bound();
  }

  @Benchmark
  public double sweep() {
    Sweep sweep = new Sweep(outlook, 128);
    while (!sweep.isOver()) {
      sweep.advance(part.cutoff(), 0, 1, () -> true);
    }
    return sweep.bound();
  }
}
