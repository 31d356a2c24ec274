package dev.taut.problem.crashing.plan;

import dev.taut.engine.milp.LinearModel;
import dev.taut.engine.milp.Variable;
import dev.taut.model.Term;
import dev.taut.problem.crashing.SmallProjects;
import dev.taut.problem.crashing.check.Activities;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Random machine orders, and an independent LP for their best durations. */
public final class Orders {
  private Orders() {}

  /** Returns the timing of a random order of a small project, which may miss its deadline. */
  public static OrderTiming draw(SplittableRandom random) {
    Activities project =
        Activities.of(
            SmallProjects.draw(
                random, 4 + random.nextInt(9), random.nextBoolean() ? "1" : "0.3333333333333333"));
    ListSchedule plan =
        ListSchedule.byKeys(
            project,
            random.doubles(project.jobs()).toArray(),
            random.nextBoolean() ? project.shortest() : project.longest());
    return OrderTiming.of(plan, () -> true).orElseThrow();
  }

  /** Returns the cost of the timing's present order, solved from nothing. */
  public static double afresh(OrderTiming timing) {
    Activities project = timing.project();
    MachineOrders lanes = timing.lanes();
    // Zero-length jobs may wait for each other in a ring, which a start from nothing cannot take.
    List<Integer> order = new ArrayList<>();
    for (int round = 0; round < project.jobs(); round++) {
      for (int job = 0; job < project.jobs(); job++) {
        boolean next =
            lanes.lane(job) == lanes.aside()
                || lanes.place(job) == 0
                || order.contains(lanes.job(lanes.lane(job), lanes.place(job) - 1));
        if (next
            && !order.contains(job)
            && Arrays.stream(project.graph().before(job)).allMatch(order::contains)) {
          order.add(job);
        }
      }
    }
    if (order.size() < project.jobs()) {
      return Double.NaN;
    }
    return OrderTiming.of(
            project,
            order.stream().mapToInt(Integer::intValue).toArray(),
            job -> lanes.lane(job) == lanes.aside() ? ListSchedule.NO_MACHINE : lanes.lane(job),
            () -> true)
        .orElseThrow()
        .cost();
  }

  /** Returns how far two costs of this project may differ by rounding. */
  public static double noise(Activities project) {
    return 1e-9
        * (1 + Arrays.stream(project.prices()).sum() * Arrays.stream(project.longest()).sum());
  }

  static LinearModel linearProgram(OrderTiming timing) {
    Activities project = timing.project();
    MachineOrders lanes = timing.lanes();
    LinearModel model = new LinearModel();
    Variable[] starts = new Variable[project.jobs()];
    Variable[] ends = new Variable[project.jobs()];
    Arrays.setAll(starts, job -> model.single("s" + job, "").continuous(0, project.deadline()));
    Arrays.setAll(ends, job -> model.single("end" + job, "").continuous(0, project.deadline()));
    Term cost = Term.of(0).plus(project.fixedCost());
    for (int job = 0; job < project.jobs(); job++) {
      boolean aside = lanes.lane(job) == lanes.aside();
      Term length = ends[job].minus(starts[job]);
      model.require("min" + job, length.atLeast(project.shortest()[job]));
      model.require("max" + job, length.atMost(aside ? 0 : project.longest()[job]));
      cost = cost.plus(Term.of(project.longest()[job]).minus(length).times(project.prices()[job]));
      for (int earlier : project.graph().before(job)) {
        model.require("link" + earlier + "_" + job, starts[job].minus(ends[earlier]).atLeast(0));
      }
      if (!aside && lanes.place(job) > 0) {
        model.require(
            "lane" + job,
            starts[job].minus(ends[lanes.job(lanes.lane(job), lanes.place(job) - 1)]).atLeast(0));
      }
    }
    model.minimise(cost);
    return model;
  }
}
