package dev.taut.problem.crashing.model;

import static dev.taut.engine.milp.Sums.sum;

import dev.taut.engine.milp.Bounded;
import dev.taut.engine.milp.Family;
import dev.taut.engine.milp.LinearModel;
import dev.taut.model.Term;
import dev.taut.problem.crashing.CrashingInstance;
import dev.taut.problem.crashing.CrashingInstance.Job;
import dev.taut.problem.crashing.check.Graph;
import dev.taut.problem.crashing.check.Relatives;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The rows of the {@link ChainFormulation}, in the instance's own units. Jobs count from 1. */
final class Chains {
  final LinearModel model = new LinearModel();
  final Family start = model.family("start_j", "when job j starts");
  final Family duration = model.family("duration_j", "how long job j takes");
  final Family first = model.family("first_j", "1 if job j is the first on its machine");
  final Family next = model.family("next_i_j", "1 if job j runs right after job i on a machine");
  final Family aside = model.family("aside_j", "1 if job j takes no time, and so no machine");

  private final int jobs;
  private final IntToDoubleFunction latestEnd;

  /** The functions take a job from 0. */
  Chains(
      CrashingInstance instance,
      Graph graph,
      IntToDoubleFunction earliestStart,
      IntToDoubleFunction latestEnd,
      IntToDoubleFunction longest) {
    this.latestEnd = latestEnd;
    jobs = instance.jobCount();
    model.number("job", instance.jobs().stream().map(Job::id).toList());
    model.explain("deadline_j", "Job j ends in time for the deadline.");
    model.explain("link_i_j", "Job j starts after its predecessor i ends.");
    model.explain("wait_i_j", "Job j waits for job i, if it runs right after it.");
    model.explain("vanish_j", "Job j takes no time if it is set aside.");
    model.explain("placed_j", "Job j is first on a machine, follows one job, or is set aside.");
    model.explain("followed_i", "At most one job runs right after job i.");
    model.explain("machines", "No more chains begin than there are machines.");
    for (int job = 0; job < jobs; job++) {
      int j = job + 1;
      start.add(j).continuous(earliestStart.applyAsDouble(job), latestEnd.applyAsDouble(job));
      duration
          .add(j)
          .continuous(instance.jobs().get(job).minDuration(), longest.applyAsDouble(job));
      model.require("deadline", j, end(j).atMost(latestEnd.applyAsDouble(job)));
    }
    for (int link = 0; link < graph.links(); link++) {
      int i = graph.from(link) + 1;
      int j = graph.to(link) + 1;
      model.require("link", i, j, end(i).atMost(start.at(j)));
    }
    model.minimise(
        sum(
            1,
            jobs,
            j -> {
              Job job = instance.jobs().get(j - 1);
              return Term.of(job.resourceAt(0)).minus(duration.at(j).times(job.price()));
            }));
    if (instance.machines().orElse(jobs) < jobs) {
      addChains(graph, instance.machines().getAsInt());
    }
  }

  Term end(int j) {
    return Bounded.above(start.at(j).plus(duration.at(j)), latestEnd.applyAsDouble(j - 1));
  }

  private void addChains(Graph graph, int machines) {
    Relatives descendants = new Relatives(jobs, graph::after);
    IntStream.rangeClosed(1, jobs)
        .forEach(
            j -> {
              descendants.find(j - 1);
              for (int i = 1; i <= jobs; i++) {
                if (i == j) {
                  first.add(j).binary();
                } else if (!descendants.contains(i - 1)) {
                  model.require(
                      "wait", i, j, end(i).atMost(start.at(j)).onlyIf(next.add(i, j).binary()));
                }
              }
              if (duration.at(j).lower() == 0) {
                model.require("vanish", j, duration.at(j).atMost(0).onlyIf(aside.add(j).binary()));
              }
              model.require(
                  "placed",
                  j,
                  first
                      .at(j)
                      .plus(sum(1, jobs, i -> next.orZero(i, j)))
                      .plus(aside.orZero(j))
                      .equalTo(1));
            });
    IntStream.rangeClosed(1, jobs)
        .forEach(
            i ->
                model.require(
                    "followed",
                    i,
                    sum(1, jobs, j -> next.orZero(i, j)).plus(aside.orZero(i)).atMost(1)));
    model.require("machines", sum(1, jobs, j -> first.at(j)).atMost(machines));
  }
}
