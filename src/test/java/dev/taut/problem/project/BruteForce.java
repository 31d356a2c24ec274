package dev.taut.problem.project;

import dev.taut.model.Comparison;
import dev.taut.model.Quantity;
import dev.taut.model.Rule;
import dev.taut.model.Term;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tries every mode, duration and start of a few short jobs. It reads the instance alone, whose
 * numbers must be multiples of a quarter so that doubles are exact.
 */
public final class BruteForce {
  private final ProjectInstance instance;
  private final List<Job> jobs;
  private final List<String> ids;
  private final double step;
  private final double horizon;
  private final double[] start;
  private final double[] end;
  private final int[] mode;
  private final int[] decidedAt;
  private double best = Double.POSITIVE_INFINITY;

  private BruteForce(ProjectInstance instance, double horizon) {
    this.instance = instance;
    this.horizon = horizon;
    jobs = instance.jobs();
    ids = jobs.stream().map(Job::id).toList();
    step = instance.step();
    start = new double[jobs.size()];
    end = new double[jobs.size()];
    mode = new int[jobs.size()];
    decidedAt = instance.rules().stream().mapToInt(this::lastJobOf).toArray();
  }

  /** Returns the optimum, or positive infinity, of an instance from {@link OddProjects}. */
  public static double optimum(ProjectInstance instance) {
    return optimum(instance, instance.deadline().orElse(OddProjects.HORIZON * instance.step()));
  }

  /** Returns the least objective of a schedule that ends by the horizon. */
  public static double optimum(ProjectInstance instance, double horizon) {
    BruteForce search = new BruteForce(instance, horizon);
    search.place(0);
    return search.best;
  }

  private void place(int job) {
    if (job == jobs.size()) {
      best = objective(job);
      return;
    }
    Job given = jobs.get(job);
    for (mode[job] = 0; mode[job] < given.modes().size(); mode[job]++) {
      double longest = given.modes().get(mode[job]).duration();
      for (double length = given.minDuration().orElse(longest); length <= longest; length += step) {
        double last = Math.min(horizon, given.due().orElse(horizon));
        for (start[job] = Math.ceil(given.release() / step) * step;
            start[job] + length <= last;
            start[job] += step) {
          end[job] = start[job] + length;
          if (objective(job + 1) >= best
              || spent(job + 1) > instance.budget().orElse(Double.MAX_VALUE)) {
            break;
          }
          if (linksHold(job + 1) && rulesHold(job) && fits(job)) {
            place(job + 1);
          }
        }
      }
    }
  }

  private int lastJobOf(Rule rule) {
    String text = rule.toString();
    return IntStream.range(0, ids.size())
        .filter(job -> text.contains("makespan") || text.contains(ids.get(job)))
        .max()
        .orElse(0);
  }

  private boolean rulesHold(int job) {
    for (int rule = 0; rule < decidedAt.length; rule++) {
      if (decidedAt[rule] == job
          && instance.rules().get(rule).alternatives().stream().noneMatch(this::holds)) {
        return false;
      }
    }
    return true;
  }

  private boolean linksHold(int placed) {
    for (int job = 0; job < placed; job++) {
      for (Link link : jobs.get(job).links()) {
        int other = ids.indexOf(link.job());
        String type = link.type().name();
        if (other < placed
            && (type.charAt(0) == 'S' ? start : end)[other] + link.lag()
                > (type.charAt(1) == 'S' ? start : end)[job]) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean fits(int job) {
    for (String resource : chosen(job).uses().keySet()) {
      for (double time = start[job]; time < end[job]; time += step) {
        double load = 0;
        for (int other = 0; other <= job; other++) {
          load +=
              start[other] <= time && time < end[other]
                  ? chosen(other).uses().getOrDefault(resource, 0.0)
                  : 0;
        }
        if (load > instance.resources().get(resource)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean holds(Comparison comparison) {
    double[] sum = {0};
    comparison
        .left()
        .minus(comparison.right())
        .read(
            new Term.Reader() {
              @Override
              public void unknown(double factor, Term.Unknown unknown) {
                sum[0] += factor * value((Quantity) unknown);
              }

              @Override
              public void number(double value) {
                sum[0] += value;
              }
            });
    return switch (comparison.relation()) {
      case AT_MOST -> sum[0] <= 0;
      case AT_LEAST -> sum[0] >= 0;
      case EQUAL -> sum[0] == 0;
    };
  }

  private double value(Quantity quantity) {
    int job = ids.indexOf(quantity.job());
    return switch (quantity.kind()) {
      case START -> start[job];
      case END -> end[job];
      case DURATION -> end[job] - start[job];
      case COST -> cost(job);
      case MODE -> mode[job] + 1;
      case MAKESPAN -> makespan(jobs.size());
    };
  }

  private Mode chosen(int job) {
    return jobs.get(job).modes().get(mode[job]);
  }

  private double cost(int job) {
    Job given = jobs.get(job);
    return chosen(job).cost()
        + given.unitCost() * (chosen(job).duration() - end[job] + start[job])
        + given.lateCost() * Math.max(0, end[job] - given.target());
  }

  private double spent(int placed) {
    double sum = 0;
    for (int job = 0; job < placed; job++) {
      sum += cost(job);
    }
    return sum;
  }

  private double makespan(int placed) {
    double last = 0;
    for (int job = 0; job < placed; job++) {
      last = Math.max(last, end[job]);
    }
    return last;
  }

  private double objective(int placed) {
    return instance.objective() == ProjectInstance.Objective.MAKESPAN
        ? makespan(placed)
        : spent(placed) + instance.costPerTime() * makespan(placed);
  }
}
