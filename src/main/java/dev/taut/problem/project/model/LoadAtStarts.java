package dev.taut.problem.project.model;

import static dev.taut.engine.milp.Sums.sum;

import dev.taut.engine.milp.Family;
import dev.taut.engine.milp.LinearModel;
import dev.taut.engine.milp.Values;
import dev.taut.engine.milp.Variable;
import dev.taut.model.Rule;
import dev.taut.model.Term;
import dev.taut.problem.project.check.Placement;

/** A load can only rise when a job starts, so it is added up at each start. */
final class LoadAtStarts implements ProjectFormulation.Capacities {
  private final Skeleton skeleton;
  private final LinearModel model;
  private final int[][] users;
  private final Family covers;
  private final Family takes;

  LoadAtStarts(Skeleton skeleton) {
    this.skeleton = skeleton;
    model = skeleton.model;
    users = Resources.users(skeleton.network);
    covers = model.family("covers_i_j", "1 if job i may be running when job j starts");
    takes = model.family("takes_r_i_j", "what job i, which has modes, then holds of resource r");
    model.note("Loads count the greatest amount that divides a resource's uses.");
    model.explain(
        "cover_i_j", "When job j starts, job i has ended, is still to start, or is counted.");
    model.explain("take_r_i_j", "A job that is counted holds what its mode uses.");
    model.explain(
        "load_r_j", "The jobs that run when job j starts keep the capacity of resource r.");
    for (int resource = 0; resource < users.length; resource++) {
      int own = resource;
      for (int job : users[own]) {
        model.require(
            "load",
            own + 1,
            job + 1,
            sum(users[own], other -> held(own, other, job))
                .atMost((double) skeleton.network.loads.capacity[own]));
      }
    }
  }

  @Override
  public void hint(Placement placement, Values values) {
    for (int resource = 0; resource < users.length; resource++) {
      for (int job : users[resource]) {
        for (int other : users[resource]) {
          if (placement.start()[other] <= placement.start()[job]
              && placement.start()[job] < placement.end()[other]) {
            values.set(covers.at(other + 1, job + 1), 1);
            if (skeleton.modes(other) > 1) {
              values.set(
                  takes.at(resource + 1, other + 1, job + 1),
                  (double) skeleton.use(other, placement.mode()[other], resource));
            }
          }
        }
      }
    }
  }

  /** Returns what one job holds of a resource when another starts. */
  private Term held(int resource, int other, int job) {
    int i = other + 1;
    int j = job + 1;
    if (!covers.has(i, j)) {
      Rule away = skeleton.end(other).atMost(skeleton.start(job));
      model.require(
          "cover",
          i,
          j,
          (i == j ? away : away.or(skeleton.start(other).atLeast(skeleton.start(job).plus(1))))
              .onlyIf(Term.of(1).minus(covers.add(i, j).binary())));
    }
    Term use = skeleton.byMode(other, mode -> (double) skeleton.use(other, mode, resource));
    if (skeleton.modes(other) == 1) {
      return covers.at(i, j).times((double) skeleton.use(other, 0, resource));
    }
    Variable taken = takes.add(resource + 1, i, j).from(0);
    model.require("take", resource + 1, i, j, taken.atLeast(use).onlyIf(covers.at(i, j)));
    return taken;
  }
}
