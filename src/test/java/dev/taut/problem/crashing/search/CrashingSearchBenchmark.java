package dev.taut.problem.crashing.search;

import dev.taut.benchmark.InnerLoop;
import dev.taut.problem.Generator;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.bound.ColumnGeneration;
import dev.taut.problem.crashing.bound.ForestRelaxation;
import dev.taut.problem.crashing.bound.PricedConstraint;
import dev.taut.problem.crashing.bound.SlotGrid;
import dev.taut.problem.crashing.bound.SlotPrices;
import dev.taut.problem.crashing.bound.Windows;
import dev.taut.problem.crashing.check.Activities;
import dev.taut.problem.crashing.check.Margins;
import dev.taut.problem.crashing.definition.CrashingProblem;
import dev.taut.problem.crashing.plan.ListSchedule;
import dev.taut.problem.crashing.plan.NonDelay;
import dev.taut.problem.crashing.plan.OrderTiming;
import dev.taut.scheduling.TabuList;
import dev.taut.scheduling.TabuSearch;
import dev.taut.solver.Context;
import dev.taut.solver.Parameters;
import dev.taut.testing.DirectContext;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The inner loops: a step of our walk, a scan of the paper's moves, and a round of pricing. */
@State(Scope.Benchmark)
public class CrashingSearchBenchmark extends InnerLoop {
  @Param({"51", "254"})
  public int jobs;

  private Walk walk;
  private ClassicMoves classic;
  private ForestRelaxation relaxation;
  private Windows windows;
  private SlotPrices prices;

  @Setup
  public void draw() {
    CrashingProblem problem = new CrashingProblem();
    CrashingInstance instance =
        problem
            .generator()
            .generate(
                new Generator.Request("in-tree", jobs, OptionalInt.of(10), 1, Parameters.NONE));
    Context context = new DirectContext<>(problem, instance).seconds(1e6);
    Activities project = Activities.of(instance).fanningOut();
    ListSchedule plan = NonDelay.byLevel(project, project.shortest());
    walk =
        new Walk(
            OrderTiming.of(plan, () -> true).orElseThrow(),
            new TabuList(),
            new SplittableRandom(1));
    classic =
        new ClassicMoves(OrderTiming.of(plan, () -> true).orElseThrow(), false, 8, 5, context);
    SlotGrid grid = new SlotGrid(project, new Margins(project), 5_000);
    windows = grid.windows().orElseThrow();
    relaxation = new ForestRelaxation(grid, windows);
    List<PricedConstraint> rules = PricedConstraint.standing(relaxation, 100);
    ColumnGeneration search =
        new ColumnGeneration(
            relaxation, windows, rules, new double[rules.size()], List.of(), grid.impossibleCost());
    IntStream.range(0, 20).forEach(round -> search.step());
    prices = search.slotPrices();
  }

  @Benchmark
  public boolean tabuStep() {
    return walk.step(0.5);
  }

  @Benchmark
  public double classicScan() {
    TabuSearch search = new TabuSearch();
    classic.scan(search);
    return search.threshold(false);
  }

  @Benchmark
  public double pricingRound() {
    return relaxation.solve(windows, prices);
  }
}
