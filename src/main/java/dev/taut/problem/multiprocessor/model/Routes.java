package dev.taut.problem.multiprocessor.model;

import static dev.taut.engine.milp.Sums.sum;

import dev.taut.engine.milp.Bounded;
import dev.taut.engine.milp.Family;
import dev.taut.engine.milp.LinearModel;
import dev.taut.engine.milp.Values;
import dev.taut.engine.milp.Variable;
import dev.taut.model.Term;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The rows of M1. Stop 0 is the depot, where every route begins and ends. */
final class Routes {
  final Variable makespan;
  final Family start;
  final Family arc;
  final Family finish;

  private final LinearModel model;
  private final ModelJobs jobs;
  private final double total;

  /** The jobs that take time, by their numbers, and then the depot. */
  private final int[] stops;

  /** The makespan leaves out a constant time. */
  Routes(LinearModel model, ModelJobs jobs, double constant) {
    this.model = model;
    this.jobs = jobs;
    total = Arrays.stream(jobs.durations()).sum();
    stops = IntStream.concat(timed().map(job -> jobs.numbers()[job]), IntStream.of(0)).toArray();
    makespan = model.single("makespan", "when the last job ends").from(0);
    start = model.family("s_j", "when job j starts");
    arc =
        model.family(
            "x_i_j_k", "1 if machine k runs job j right after job i, where 0 is the depot");
    finish = model.family("y_k", "when machine k is done");
    model.explain("first_k", "Machine k leaves the depot at most once.");
    model.explain("last_k", "Machine k returns at most once.");
    model.explain("flow_j_k", "Machine k leaves job j if it comes to it.");
    model.explain("finish_k", "The makespan is no earlier than machine k is done.");
    model.explain("order_i_j_k", "Job i ends before what follows it on machine k.");
    model.explain("size_j", "Job j is visited by as many machines as its size.");
    model.explain("instant_j", "Job j takes no time, and comes no later than the makespan.");
    Arrays.stream(jobs.numbers()).forEach(j -> start.add(j).continuous(0, total));
    IntStream.rangeClosed(1, jobs.machines()).forEach(this::addMachine);
    for (int job = 0; job < jobs.count(); job++) {
      int j = jobs.numbers()[job];
      if (jobs.durations()[job] > 0) {
        model.require(
            "size", j, sum(1, jobs.machines(), k -> into(j, k)).equalTo(jobs.sizes()[job]));
      } else {
        model.require("instant", j, start.at(j).atMost(makespan));
      }
    }
    model.minimise(makespan.plus(constant));
  }

  /** Returns the machines that visit a job. */
  int[] machinesOf(int j, Values values) {
    return IntStream.rangeClosed(1, jobs.machines())
        .filter(k -> values.of(into(j, k)) > 0.5)
        .toArray();
  }

  private void addMachine(int k) {
    for (int i : stops) {
      Arrays.stream(stops).filter(j -> j != i).forEach(j -> arc.add(i, j, k).binary());
    }
    finish.add(k).from(0);
    if (stops.length > 1) {
      model.require("first", k, outOf(0, k).atMost(1));
      model.require("last", k, into(0, k).atMost(1));
    }
    model.require("finish", k, finish.at(k).atMost(makespan));
    timed()
        .forEach(
            job -> {
              int i = jobs.numbers()[job];
              Term end = Bounded.above(start.at(i).plus(jobs.durations()[job]), total);
              model.require("flow", i, k, outOf(i, k).equalTo(into(i, k)));
              for (int j : stops) {
                if (j != i) {
                  model.require(
                      "order",
                      i,
                      j,
                      k,
                      end.atMost(j == 0 ? finish.at(k) : start.at(j)).onlyIf(arc.at(i, j, k)));
                }
              }
            });
  }

  private Term into(int j, int k) {
    return sum(stops, i -> arc.orZero(i, j, k));
  }

  private Term outOf(int i, int k) {
    return sum(stops, j -> arc.orZero(i, j, k));
  }

  private IntStream timed() {
    return IntStream.range(0, jobs.count()).filter(job -> jobs.durations()[job] > 0);
  }
}
