package dev.taut.problem.project.model;

import static dev.taut.engine.milp.Sums.sum;

import dev.taut.engine.milp.Family;
import dev.taut.engine.milp.LinearModel;
import dev.taut.engine.milp.Values;
import dev.taut.model.Term;
import dev.taut.problem.project.check.Network;
import dev.taut.problem.project.check.Placement;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A binary for each tick at which a job may start. The load changes by what starts and ends. */
final class LoadByTick implements ProjectFormulation.Capacities {
  private final Skeleton skeleton;
  private final Network network;
  private final LinearModel model;
  private final int[][] users;
  private final int[] jobs;
  private final int horizon;
  private final Family startsAt;
  private final Family endsAt;
  private final Family load;

  LoadByTick(Skeleton skeleton) {
    this.skeleton = skeleton;
    network = skeleton.network;
    model = skeleton.model;
    users = Resources.users(network);
    jobs = Arrays.stream(users).flatMapToInt(Arrays::stream).distinct().sorted().toArray();
    horizon = jobs.length == 0 ? 0 : Math.toIntExact(skeleton.scope.horizon());
    startsAt = model.family("x_j_m_t", "1 if job j starts in mode m at step t");
    endsAt = model.family("z_j_t", "1 if job j, which can be shortened, ends at step t");
    load = model.family("load_r_t", "what the jobs hold of resource r from step t to the next");
    model.note("Loads count the greatest amount that divides a resource's uses.");
    model.explain("once_j_m", "Job j starts once in the mode that it runs in.");
    model.explain("starts_j", "That is when job j starts.");
    model.explain("endsOnce_j", "Job j ends once.");
    model.explain("ends_j", "That is when job j ends.");
    model.explain(
        "balance_r_t", "The load of resource r changes by what starts and ends at step t.");
    Arrays.stream(jobs).forEach(this::addJob);
    for (int resource = 0; resource < users.length; resource++) {
      for (int t = 0; t < horizon && users[resource].length > 0; t++) {
        Term before = t == 0 ? Term.of(0) : load.at(resource + 1, t - 1);
        model.require(
            "balance",
            resource + 1,
            t,
            load.add(resource + 1, t)
                .continuous(0, (double) network.loads.capacity[resource])
                .equalTo(before.plus(change(resource, t))));
      }
    }
  }

  @Override
  public void hint(Placement placement, Values values) {
    for (int job : jobs) {
      int mode = placement.mode()[job];
      values.set(startsAt.at(job + 1, mode + 1, (int) placement.start()[job]), 1);
      if (canShorten(job)) {
        values.set(endsAt.at(job + 1, (int) placement.end()[job]), 1);
      }
    }
    for (int resource = 0; resource < users.length; resource++) {
      double held = 0;
      for (int t = 0; t < horizon && users[resource].length > 0; t++) {
        held += values.of(change(resource, t));
        values.set(load.at(resource + 1, t), held);
      }
    }
  }

  private void addJob(int job) {
    int j = job + 1;
    int first = (int) skeleton.windows.firstStart[job];
    int last = (int) Math.min(horizon, skeleton.windows.lastStart(job));
    IntStream.rangeClosed(1, skeleton.modes(job))
        .forEach(
            m -> {
              IntStream.rangeClosed(first, last).forEach(t -> startsAt.add(j, m, t).binary());
              model.require(
                  "once",
                  j,
                  m,
                  sum(first, last, t -> startsAt.at(j, m, t))
                      .equalTo(skeleton.byMode(job, mode -> mode == m - 1 ? 1 : 0)));
            });
    model.require(
        "starts",
        j,
        skeleton
            .start(job)
            .equalTo(
                sum(
                    1,
                    skeleton.modes(job),
                    m -> sum(first, last, t -> startsAt.at(j, m, t).times(t)))));
    if (canShorten(job)) {
      int lastEnd = (int) Math.min(horizon, skeleton.windows.lastEnd[job]);
      IntStream.rangeClosed(first, lastEnd).forEach(t -> endsAt.add(j, t).binary());
      model.require("endsOnce", j, sum(first, lastEnd, t -> endsAt.at(j, t)).equalTo(1));
      model.require(
          "ends", j, skeleton.end(job).equalTo(sum(first, lastEnd, t -> endsAt.at(j, t).times(t))));
    }
  }

  private Term change(int resource, int t) {
    return sum(
        users[resource],
        job ->
            sum(
                1,
                skeleton.modes(job),
                m -> {
                  long started = t - network.longest[job][m - 1];
                  Term ends =
                      canShorten(job)
                          ? endsAt.orZero(job + 1, t)
                          : started < 0 ? Term.of(0) : startsAt.orZero(job + 1, m, (int) started);
                  return startsAt
                      .orZero(job + 1, m, t)
                      .minus(ends)
                      .times((double) skeleton.use(job, m - 1, resource));
                }));
  }

  private boolean canShorten(int job) {
    return network.shortest[job][0] < network.longest[job][0];
  }
}
