package dev.taut.problem.preemptive.model;

import static dev.taut.engine.milp.LinearModel.name;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.taut.api.Cut;
import dev.taut.check.ScheduleChecks;
import dev.taut.check.Solution;
import dev.taut.engine.milp.Encoding;
import dev.taut.engine.milp.Expression;
import dev.taut.engine.milp.LinearModel;
import dev.taut.engine.milp.LpOptimum;
import dev.taut.engine.milp.Row;
import dev.taut.engine.milp.Values;
import dev.taut.engine.milp.Variable;
import dev.taut.problem.preemptive.PreemptiveInstance.Job;
import dev.taut.problem.preemptive.dispatch.PaidCuts;
import dev.taut.problem.preemptive.dispatch.Workload;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/**
 * Each job's work is cut or put into intervals, at most an interval's length into each. What the
 * machines cannot do in an interval is a backlog for the next. A job so needs variables only for
 * the intervals that it reaches by running from its release, not for every later one.
 *
 * <p>Names count jobs and intervals from 1.
 */
final class IntervalEncoding implements Encoding {
  private final Workload workload;
  private final int last;
  private final LinearModel model = new LinearModel();
  private final Variable makespan;
  private final Variable[] cut;
  private final Variable[][] work; // by job, then by interval from its release on
  private final Variable[] backlog;
  private final Variable[] owed;
  private final Row[] budgetRows;

  IntervalEncoding(Workload workload) {
    this.workload = workload;
    last = workload.stages() - 1;
    makespan = model.continuous("makespan", workload.lastRelease(), POSITIVE_INFINITY);
    model.minimise(Expression.of(makespan));
    cut = new Variable[workload.jobs()];
    work = new Variable[workload.jobs()][];
    backlog = new Variable[last];
    budgetRows = new Row[workload.budgetsExpire() ? last + 1 : 1];
    owed = new Variable[budgetRows.length - 1];
    addCapacities(addJobs());
    addBudgets();
  }

  /** How many intervals the job would run in, uncut and unbroken from its release. */
  static int intervalsReached(Workload workload, int job) {
    int found = workload.stageAt(workload.release(job) + workload.duration(job));
    return Math.max(1, (found >= 0 ? found : -found - 1) - workload.stage(job));
  }

  @Override
  public LinearModel model() {
    return model;
  }

  @Override
  public Solution decode(Values values) {
    return Solution.of(
        PaidCuts.schedule(workload, Arrays.stream(cut).mapToDouble(values::of).toArray()));
  }

  @Override
  public Optional<Values> encode(Solution solution) {
    Map<String, Integer> index = ScheduleChecks.index(workload.instance().jobs(), Job::id);
    double[] cuts = new double[workload.jobs()];
    for (Cut one : solution.schedule().cuts()) {
      cuts[index.getOrDefault(one.job(), -1)] += one.amount();
    }
    Values values = model.fixedValues();
    values.set(makespan, workload.makespan(solution.schedule()));
    double[] load = new double[last + 1];
    for (int job = 0; job < cuts.length; job++) {
      values.set(cut[job], cuts[job]);
      double left = Math.max(0, workload.duration(job) - cuts[job]);
      for (int step = 0; step < work[job].length; step++) {
        double part = Math.min(left, work[job][step].upper());
        values.set(work[job][step], part);
        load[workload.stage(job) + step] += part;
        left -= part;
      }
    }
    double[] spending = workload.costByStage(cuts);
    double behind = 0;
    double debt = 0;
    for (int stage = 0; stage < last; stage++) {
      behind = Math.max(0, behind + load[stage] - workload.machines() * length(stage));
      values.set(backlog[stage], behind);
      if (workload.budgetsExpire()) {
        debt = Math.max(0, debt + spending[stage] - workload.arriving(stage));
        values.set(owed[stage], debt);
      }
    }
    return Optional.of(values);
  }

  /** What money is worth at each stage, by the duals, with rounding kept from making it fall. */
  double[] budgetPrices(LpOptimum optimum) {
    double[] prices = new double[last + 1];
    double price = POSITIVE_INFINITY;
    for (int stage = last; stage >= 0; stage--) {
      price = Math.min(price, Math.max(0, -optimum.dual(budgetRows[budgetRow(stage)])));
      prices[stage] = price;
    }
    return prices;
  }

  /** Returns the work put into each interval. */
  private Expression[] addJobs() {
    Expression[] load = expressions(last + 1);
    for (int job = 0; job < cut.length; job++) {
      cut[job] = model.continuous(name("cut", job + 1L), 0, workload.room(job));
      Expression whole = Expression.of(cut[job]);
      work[job] = new Variable[intervalsReached(workload, job)];
      for (int step = 0; step < work[job].length; step++) {
        int stage = workload.stage(job) + step;
        Variable part = model.continuous(name("work", job + 1L, stage + 1L), 0, length(stage));
        work[job][step] = part;
        whole.plus(part);
        load[stage].plus(part);
        if (stage == last) {
          model.atLeast(
              name("ends", job + 1L), Expression.of(makespan).minus(part), workload.lastRelease());
        }
      }
      model.equal(name("job", job + 1L), whole, workload.duration(job));
    }
    return load;
  }

  private void addCapacities(Expression[] load) {
    int machines = workload.machines();
    for (int stage = 0; stage < last; stage++) {
      backlog[stage] = model.continuous(name("backlog", stage + 1L), 0, POSITIVE_INFINITY);
      load[stage + 1].plus(backlog[stage]);
      model.atMost(
          name("interval", stage + 1L),
          load[stage].minus(backlog[stage]),
          machines * length(stage));
    }
    model.atMost(
        name("interval", last + 1L),
        load[last].minus(machines, makespan),
        -machines * workload.lastRelease());
  }

  /** A cut is charged at its job's release, and what that budget cannot pay is owed to the next. */
  private void addBudgets() {
    Expression[] spending = expressions(budgetRows.length);
    for (int job = 0; job < cut.length; job++) {
      spending[budgetRow(workload.stage(job))].plus(workload.unitCost(job), cut[job]);
    }
    for (int row = 0; row < budgetRows.length; row++) {
      if (row < owed.length) {
        owed[row] = model.continuous(name("owed", row + 1L), 0, POSITIVE_INFINITY);
        spending[row].minus(owed[row]);
        spending[row + 1].plus(owed[row]);
      }
      double amount = workload.budgetsExpire() ? workload.arriving(row) : workload.totalBudget();
      budgetRows[row] = model.atMost(name("budget", row + 1L), spending[row], amount);
    }
  }

  private int budgetRow(int stage) {
    return workload.budgetsExpire() ? stage : 0;
  }

  private double length(int stage) {
    return stage < last ? workload.time(stage + 1) - workload.time(stage) : POSITIVE_INFINITY;
  }

  private static Expression[] expressions(int count) {
    Expression[] expressions = new Expression[count];
    Arrays.setAll(expressions, unused -> new Expression());
    return expressions;
  }
}
