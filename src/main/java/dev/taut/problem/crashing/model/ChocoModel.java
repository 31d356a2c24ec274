package dev.taut.problem.crashing.model;

import dev.taut.check.Solution;
import dev.taut.engine.cp.ChocoEncoding;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.bound.Windows;
import dev.taut.problem.crashing.check.Forest;
import dev.taut.solver.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.selectors.values.IntDomainMin;
import org.chocosolver.solver.search.strategy.selectors.variables.Smallest;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Task;

/** The same model as the {@link CpSatModel}, within Choco's small integers. */
final class ChocoModel extends WholeModel implements ChocoEncoding {
  private static final int LARGEST = 20_000_000;
  private static final int MOST_SLOTS = 20_000;
  private static final int MOST_JOBS_IN_PAIRS = 40;

  private final IntVar[] events;
  private final IntVar[] durations;
  private final IntVar objective;

  ChocoModel(CrashingInstance instance, Model model, Context context) {
    super(
        instance,
        Math.min(MOST_SLOTS, LARGEST / (2 * instance.jobCount())),
        LARGEST,
        context.bestObjective());
    int jobs = project.jobs();
    events = new IntVar[windows.events()];
    Arrays.setAll(events, event -> model.intVar(windows.first(event), windows.last(event), true));
    durations = new IntVar[jobs];
    IntVar[] saved = new IntVar[jobs];

    for (int job = 0; job < jobs; job++) {
      durations[job] = model.intVar(grid.shortest(job), grid.longest(job), true);
      saved[job] = model.intVar(0, range(job), true);
      model.arithm(saved[job], "+", durations[job], "=", grid.longest(job)).post();
      // A task does not tie its three variables together by itself.
      model.arithm(start(job), "+", durations[job], "=", end(job)).post();

      for (int earlier : project.graph().before(job)) {
        model.arithm(end(earlier), "<=", start(job)).post();
      }
    }
    if (!project.isUnlimited()) {
      if (isTrusted()) {
        limitLoadAtStarts(model);
      } else {
        addCumulative(model);
      }
      addOpenings(model);
    }
    objective = model.intVar(0, (int) highestObjective(), true);
    model
        .scalar(saved, Arrays.stream(weights).mapToInt(Math::toIntExact).toArray(), "<=", objective)
        .post();
    IntVar[] starts = IntStream.range(0, jobs).mapToObj(this::start).toArray(IntVar[]::new);
    // Short jobs, started early, meet the deadline soonest; the flow then lengthens them.
    model
        .getSolver()
        .setSearch(
            Search.lastConflict(
                Search.intVarSearch(
                    new Smallest(),
                    new IntDomainMin(),
                    Stream.concat(
                            Arrays.stream(starts), IntStream.range(0, jobs).mapToObj(this::end))
                        .toArray(IntVar[]::new))),
            Search.inputOrderLBSearch(objective),
            Search.inputOrderUBSearch(model.retrieveIntVars(true)));
  }

  @Override
  public IntVar objective() {
    return objective;
  }

  @Override
  public Optional<Solution> decode() {
    return schedule(event -> events[event].getValue()).map(Solution::of);
  }

  /** Its cumulative constraint can learn wrong clauses where a duration is a variable. */
  @Override
  public boolean isTrusted() {
    return project.isUnlimited() || project.jobs() <= MOST_JOBS_IN_PAIRS;
  }

  private void addCumulative(Model model) {
    Task[] tasks = new Task[durations.length];
    Arrays.setAll(tasks, job -> new Task(start(job), durations[job], end(job)));
    IntVar[] demands = new IntVar[tasks.length];
    Arrays.fill(demands, model.intVar(1));
    model.cumulative(tasks, demands, model.intVar(project.machines())).post();
  }

  /** Fewer than m other jobs run when one starts, unless it takes no time. */
  private void limitLoadAtStarts(Model model) {
    for (int job = 0; job < durations.length; job++) {
      BoolVar empty = model.arithm(durations[job], "=", 0).reify();
      List<BoolVar> running = new ArrayList<>();
      for (int other = 0; other < durations.length; other++) {
        if (other != job) {
          BoolVar runs = model.boolVar();
          BoolVar later = model.arithm(start(other), ">", start(job)).reify();
          BoolVar over = model.arithm(end(other), "<=", start(job)).reify();
          model.sum(new BoolVar[] {runs, later, over, empty}, ">=", 1).post();
          running.add(runs);
        }
      }
      model.sum(running.toArray(BoolVar[]::new), "<=", project.machines() - 1).post();
    }
  }

  private void addOpenings(Model model) {
    int[] openers = Openings.of(project);
    BoolVar[] used = model.boolVarArray(openers.length);
    IntVar[] offered = model.intVarArray(openers.length, 0, grid.slots(), true);
    for (int at = 0; at < openers.length; at++) {
      model
          .scalar(new IntVar[] {offered[at], used[at]}, new int[] {1, -grid.slots()}, "<=", 0)
          .post();
      if (openers[at] != Forest.ROOT) {
        model.arithm(offered[at], "+", end(openers[at]), "<=", grid.slots()).post();
      }
    }
    model.sum(used, "<=", project.machines()).post();
    IntVar work = model.intVar(0, project.machines() * grid.slots(), true);
    model.sum(durations, "<=", work).post();
    model.sum(offered, ">=", work).post();
  }

  private IntVar start(int job) {
    return events[Windows.start(job)];
  }

  private IntVar end(int job) {
    return events[Windows.end(job)];
  }
}
