package dev.taut.problem.unrelated.model;

import dev.taut.check.Rejection;
import dev.taut.check.Solution;
import dev.taut.engine.milp.Encoding;
import dev.taut.engine.milp.Expression;
import dev.taut.engine.milp.LinearModel;
import dev.taut.engine.milp.Values;
import dev.taut.engine.milp.Variable;
import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.assignment.Assignment;
import dev.taut.problem.unrelated.assignment.PlaceCosts;
import dev.taut.problem.unrelated.assignment.Sequences;
import dev.taut.problem.unrelated.assignment.Watch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The model of {@link PlaceFormulation}. Only the counts are integer: once they are chosen, the
 * rest is an assignment problem, whose linear optimum is whole. Names count from 1.
 */
final class PlaceEncoding implements Encoding {
  private record Seat(int machine, int count, int position, int job) {}

  private final UnrelatedInstance instance;
  private final PlaceCosts costs;
  private final double ceiling;
  private final LinearModel model = new LinearModel();
  private final Expression objective = new Expression();
  private final List<Expression> seatsOfJob;

  /** By machine, then count. */
  private final List<List<Variable>> runs = new ArrayList<>();

  private final Map<Seat, Variable> seats = new HashMap<>();

  PlaceEncoding(UnrelatedInstance instance, double known) {
    this.instance = instance;
    costs = new PlaceCosts(instance);
    ceiling = CountLimits.ceiling(costs, known);
    seatsOfJob = Stream.generate(Expression::new).limit(costs.jobs()).toList();
    int[] limits = CountLimits.below(ceiling, costs);
    Expression total = new Expression();
    for (int machine = 0; machine < limits.length; machine++) {
      List<Variable> choices = new ArrayList<>();
      for (int count = 0; count <= limits[machine]; count++) {
        Variable choice = model.binary(LinearModel.name("y", machine + 1L, count));
        choices.add(choice);
        total.plus(count, choice);
        for (int position = 0; position < count; position++) {
          addPlace(machine, count, position, choice);
        }
      }
      model.equal(LinearModel.name("count", machine + 1L), Expression.sum(choices), 1);
      runs.add(choices);
    }
    for (int job = 0; job < costs.jobs(); job++) {
      model.equal(LinearModel.name("job", job + 1L), seatsOfJob.get(job), 1);
    }
    model.equal("total", total, costs.jobs());
    model.minimise(objective);
  }

  private void addPlace(int machine, int count, int position, Variable choice) {
    Expression filled = Expression.of(-1, choice);
    for (int job = 0; job < costs.jobs(); job++) {
      double cost = costs.cost(machine, count, position, job);
      if (cost <= ceiling) {
        String name = LinearModel.name("x", machine + 1L, count, position + 1L, job + 1L);
        Variable seat = model.continuous(name, 0, 1);
        seats.put(new Seat(machine, count, position, job), seat);
        filled.plus(seat);
        seatsOfJob.get(job).plus(seat);
        objective.plus(cost, seat);
      }
    }
    model.equal(LinearModel.name("place", machine + 1L, count, position + 1L), filled, 0);
  }

  @Override
  public LinearModel model() {
    return model;
  }

  @Override
  public double cutoff() {
    return ceiling;
  }

  /** Reads the counts and assigns the jobs anew, since a solver may split jobs between ties. */
  @Override
  public Solution decode(Values values) {
    int[] counts = new int[runs.size()];
    for (int machine = 0; machine < counts.length; machine++) {
      List<Variable> choices = runs.get(machine);
      int[] chosen =
          IntStream.range(0, choices.size()).filter(at -> values.isSet(choices.get(at))).toArray();
      if (chosen.length != 1) {
        throw new Rejection(
            "machine " + (machine + 1) + " has " + chosen.length + " job counts, not 1");
      }
      counts[machine] = chosen[0];
    }
    long total = Arrays.stream(counts).asLongStream().sum();
    Rejection.unless(
        total == costs.jobs(), () -> "the job counts add up to " + total + ", not " + costs.jobs());
    Assignment assignment = new Assignment(costs, Watch.endless());
    assignment.solve(counts, Double.POSITIVE_INFINITY);
    return Solution.of(Sequences.schedule(instance, costs, assignment.sequences()));
  }

  @Override
  public Optional<Values> encode(Solution solution) {
    int[][] sequences = Sequences.sequences(instance, costs, solution.schedule());
    Values values = model.fixedValues();
    for (int machine = 0; machine < sequences.length; machine++) {
      int count = sequences[machine].length;
      for (int position = 0; position < count; position++) {
        Variable seat = seats.get(new Seat(machine, count, position, sequences[machine][position]));
        if (seat == null) {
          return Optional.empty();
        }
        values.set(seat, 1);
      }
      values.set(runs.get(machine).get(count), 1);
    }
    return Optional.of(values);
  }
}
