package dev.taut.problem.unrelated.model;

import static dev.taut.engine.milp.Sums.sum;

import dev.taut.check.Rejection;
import dev.taut.check.Solution;
import dev.taut.engine.milp.Encoding;
import dev.taut.engine.milp.Family;
import dev.taut.engine.milp.LinearModel;
import dev.taut.engine.milp.Values;
import dev.taut.engine.milp.Variable;
import dev.taut.model.Term;
import dev.taut.problem.unrelated.UnrelatedInstance;
import dev.taut.problem.unrelated.assignment.Assignment;
import dev.taut.problem.unrelated.assignment.PlaceCosts;
import dev.taut.problem.unrelated.assignment.Sequences;
import dev.taut.problem.unrelated.assignment.Watch;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The model of {@link PlaceFormulation}. Only the counts are integer: once they are chosen, the
 * rest is an assignment problem, whose linear optimum is whole. Names count from 1.
 */
final class PlaceEncoding implements Encoding {
  private final UnrelatedInstance instance;
  private final PlaceCosts costs;
  private final double ceiling;
  private final boolean plain;
  private final int[] limits;
  private final LinearModel model = new LinearModel();
  private final Family runs = model.family("y_i_n", "1 if machine i runs n jobs");
  private final Family seat =
      model.family("x_i_n_r_j", "1 if job j is in position r of the n on machine i");

  /** Leaves out what costs more than a known objective; a plain model has all, and whole seats. */
  PlaceEncoding(UnrelatedInstance instance, double known, boolean plain) {
    this.instance = instance;
    this.plain = plain;
    costs = new PlaceCosts(instance);
    ceiling = plain ? Double.MAX_VALUE : CountLimits.ceiling(costs, known);
    int jobs = costs.jobs();
    limits =
        plain
            ? IntStream.generate(() -> jobs).limit(costs.machines()).toArray()
            : CountLimits.below(ceiling, costs);
    model.number("job", instance.jobs().stream().map(UnrelatedInstance.Job::id).toList());
    model.note("A seat's cost is for the best resource in that place.");
    if (costs.machines() < instance.machines()) {
      model.note("The machines are all alike, so there is one for each job and no more.");
    }
    model.explain(
        "place_i_n_r", "Position r holds one job if machine i runs n, and otherwise none.");
    model.explain("count_i", "Machine i runs one number of jobs.");
    model.explain("job_j", "Job j has one place.");
    model.explain("total", "The numbers add up to all jobs.");
    IntStream.rangeClosed(1, limits.length).forEach(this::addMachine);
    IntStream.rangeClosed(1, jobs)
        .forEach(
            j ->
                model.require(
                    "job",
                    j,
                    overPlaces(place -> seat.orZero(place.i, place.n, place.r, j)).equalTo(1)));
    model.require(
        "total",
        sum(1, limits.length, i -> sum(0, limits[i - 1], n -> runs.at(i, n).times(n)))
            .equalTo(jobs));
    model.minimise(
        overPlaces(
            place ->
                sum(
                    1,
                    jobs,
                    j ->
                        seat.orZero(place.i, place.n, place.r, j)
                            .times(Math.min(ceiling, cost(place, j))))));
  }

  /** Position r of the n on machine i. */
  private record Slot(int i, int n, int r) {}

  private Term overPlaces(Function<Slot, Term> part) {
    return sum(
        1,
        limits.length,
        i -> sum(1, limits[i - 1], n -> sum(1, n, r -> part.apply(new Slot(i, n, r)))));
  }

  private double cost(Slot place, int j) {
    return costs.cost(place.i - 1, place.n, place.r - 1, j - 1);
  }

  private void addMachine(int i) {
    for (int n = 0; n <= limits[i - 1]; n++) {
      runs.add(i, n).binary();
      for (int r = 1; r <= n; r++) {
        addPlace(new Slot(i, n, r));
      }
    }
    model.require("count", i, sum(0, limits[i - 1], n -> runs.at(i, n)).equalTo(1));
  }

  private void addPlace(Slot place) {
    for (int j = 1; j <= costs.jobs(); j++) {
      if (cost(place, j) <= ceiling) {
        Family.Pending pending = seat.add(place.i, place.n, place.r, j);
        if (plain) {
          pending.binary();
        } else {
          pending.continuous(0, 1);
        }
      }
    }
    model.require(
        "place",
        place.i,
        place.n,
        place.r,
        sum(1, costs.jobs(), j -> seat.orZero(place.i, place.n, place.r, j))
            .equalTo(runs.at(place.i, place.n)));
  }

  @Override
  public LinearModel model() {
    return model;
  }

  @Override
  public double cutoff() {
    return ceiling;
  }

  /**
   * Reads the counts and, unless it is plain, assigns the jobs anew, since a solver may split jobs
   * between ties.
   */
  @Override
  public Solution decode(Values values) {
    int[] counts = new int[limits.length];
    for (int machine = 0; machine < counts.length; machine++) {
      int i = machine + 1;
      int[] chosen =
          IntStream.rangeClosed(0, limits[machine])
              .filter(n -> values.isSet(runs.at(i, n)))
              .toArray();
      if (chosen.length != 1) {
        throw new Rejection(
            "machine " + (machine + 1) + " has " + chosen.length + " job counts, not 1");
      }
      counts[machine] = chosen[0];
    }
    long total = Arrays.stream(counts).asLongStream().sum();
    Rejection.unless(
        total == costs.jobs(), () -> "the job counts add up to " + total + ", not " + costs.jobs());
    if (plain) {
      int[][] sequences = new int[counts.length][];
      Arrays.setAll(sequences, machine -> seated(values, machine + 1, counts[machine]));
      return Solution.of(Sequences.schedule(instance, costs, sequences));
    }
    Assignment assignment = new Assignment(costs, Watch.endless());
    assignment.solve(counts, Double.POSITIVE_INFINITY);
    return Solution.of(Sequences.schedule(instance, costs, assignment.sequences()));
  }

  private int[] seated(Values values, int i, int n) {
    return IntStream.rangeClosed(1, n)
        .flatMap(
            r ->
                IntStream.range(0, costs.jobs())
                    .filter(job -> values.of(seat.orZero(i, n, r, job + 1)) > 0.5))
        .toArray();
  }

  @Override
  public Optional<Values> encode(Solution solution) {
    int[][] sequences = Sequences.sequences(instance, costs, solution.schedule());
    Values values = model.fixedValues();
    for (int machine = 0; machine < sequences.length; machine++) {
      int count = sequences[machine].length;
      for (int position = 0; position < count; position++) {
        if (!(seat.orZero(machine + 1, count, position + 1, sequences[machine][position] + 1)
            instanceof Variable taken)) {
          return Optional.empty();
        }
        values.set(taken, 1);
      }
      values.set(runs.at(machine + 1, count), 1);
    }
    return Optional.of(values);
  }
}
