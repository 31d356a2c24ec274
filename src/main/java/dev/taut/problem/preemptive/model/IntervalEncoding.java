package dev.taut.problem.preemptive.model;

import static dev.taut.engine.milp.Sums.sum;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.taut.api.Cut;
import dev.taut.check.ScheduleChecks;
import dev.taut.check.Solution;
import dev.taut.document.Numbers;
import dev.taut.engine.milp.Encoding;
import dev.taut.engine.milp.Family;
import dev.taut.engine.milp.LinearModel;
import dev.taut.engine.milp.LpOptimum;
import dev.taut.engine.milp.Values;
import dev.taut.engine.milp.Variable;
import dev.taut.model.Term;
import dev.taut.problem.preemptive.PreemptiveInstance.Job;
import dev.taut.problem.preemptive.dispatch.PaidCuts;
import dev.taut.problem.preemptive.dispatch.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
  private final Family cut = model.family("cut_j", "the work that is taken off job j");
  private final Family work =
      model.family("work_j_k", "the work of job j that is due in interval k");
  private final Family backlog =
      model.family("backlog_k", "the work that interval k leaves to the next");
  private final Family owed = model.family("owed_k", "what budget k leaves to the next to pay");

  IntervalEncoding(Workload workload) {
    this.workload = workload;
    last = workload.stages() - 1;
    describe(model, workload);
    makespan = model.single("makespan", "when the last job ends").from(workload.lastRelease());
    model.minimise(makespan);
    addCapacities(addJobs());
    addBudgets();
  }

  /** Adds what the legend and the comments of both forms of the model share. */
  static void describe(LinearModel model, Workload workload) {
    model.number("job", workload.instance().jobs().stream().map(Job::id).toList());
    for (int stage = 0; stage < workload.stages(); stage++) {
      model.note("interval " + (stage + 1) + " begins at " + Numbers.exact(workload.time(stage)));
    }
    model.explain("job_j", "All of job j is run or cut.");
    model.explain("ends_j", "The last interval is long enough for job j.");
    model.explain("interval_k", "The work in interval k fits the machines.");
    model.explain("budget_k", "The cuts keep budget k.");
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
        PaidCuts.schedule(
            workload,
            IntStream.rangeClosed(1, workload.jobs())
                .mapToDouble(j -> values.of(cut.at(j)))
                .toArray()));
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
      values.set(cut.at(job + 1), cuts[job]);
      double left = Math.max(0, workload.duration(job) - cuts[job]);
      for (int stage = workload.stage(job); work.has(job + 1, stage + 1); stage++) {
        double part = Math.min(left, length(stage));
        values.set(work.at(job + 1, stage + 1), part);
        load[stage] += part;
        left -= part;
      }
    }
    double[] spending = workload.costByStage(cuts);
    double behind = 0;
    double debt = 0;
    for (int stage = 0; stage < last; stage++) {
      behind = Math.max(0, behind + load[stage] - workload.machines() * length(stage));
      values.set(backlog.at(stage + 1), behind);
      if (workload.budgetsExpire()) {
        debt = Math.max(0, debt + spending[stage] - workload.arriving(stage));
        values.set(owed.at(stage + 1), debt);
      }
    }
    return Optional.of(values);
  }

  /** What money is worth at each stage, by the duals, with rounding kept from making it fall. */
  double[] budgetPrices(LpOptimum optimum) {
    double[] prices = new double[last + 1];
    double price = POSITIVE_INFINITY;
    for (int stage = last; stage >= 0; stage--) {
      price =
          Math.min(price, Math.max(0, -optimum.dual(model.rows("budget").get(budgetRow(stage)))));
      prices[stage] = price;
    }
    return prices;
  }

  /** Returns the work put into each interval. */
  private List<List<Term>> addJobs() {
    List<List<Term>> load = lists(last + 1);
    for (int job = 0; job < workload.jobs(); job++) {
      int j = job + 1;
      int first = workload.stage(job) + 1;
      int reached = first + intervalsReached(workload, job) - 1;
      cut.add(j).continuous(0, workload.room(job));
      for (int k = first; k <= reached; k++) {
        load.get(k - 1).add(work.add(j, k).continuous(0, length(k - 1)));
      }
      if (reached == last + 1) {
        model.require(
            "ends", j, makespan.atLeast(work.at(j, reached).plus(workload.lastRelease())));
      }
      model.require(
          "job",
          j,
          cut.at(j).plus(sum(first, reached, k -> work.at(j, k))).equalTo(workload.duration(job)));
    }
    return load;
  }

  private void addCapacities(List<List<Term>> load) {
    for (int k = 1; k <= last + 1; k++) {
      Term length = k <= last ? Term.of(length(k - 1)) : makespan.minus(workload.lastRelease());
      Term left = k <= last ? backlog.add(k).from(0) : Term.of(0);
      model.require(
          "interval",
          k,
          Term.sum(load.get(k - 1))
              .plus(backlog.orZero(k - 1))
              .atMost(length.times(workload.machines()).plus(left)));
    }
  }

  /** A cut is charged at its job's release, and what that budget cannot pay is owed to the next. */
  private void addBudgets() {
    List<List<Term>> spending = lists(budgetRow(last) + 1);
    for (int job = 0; job < workload.jobs(); job++) {
      spending
          .get(budgetRow(workload.stage(job)))
          .add(cut.at(job + 1).times(workload.unitCost(job)));
    }
    for (int k = 1; k <= spending.size(); k++) {
      Term unpaid = k < spending.size() ? owed.add(k).from(0) : Term.of(0);
      double amount = workload.budgetsExpire() ? workload.arriving(k - 1) : workload.totalBudget();
      model.require(
          "budget",
          k,
          Term.sum(spending.get(k - 1)).plus(owed.orZero(k - 1)).atMost(unpaid.plus(amount)));
    }
  }

  private int budgetRow(int stage) {
    return workload.budgetsExpire() ? stage : 0;
  }

  private double length(int stage) {
    return stage < last ? workload.time(stage + 1) - workload.time(stage) : POSITIVE_INFINITY;
  }

  private static List<List<Term>> lists(int count) {
    return Stream.<List<Term>>generate(ArrayList::new).limit(count).toList();
  }
}
