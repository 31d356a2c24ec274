package dev.taut.problem.windows.model;

import static dev.taut.engine.milp.Sums.sum;

import dev.taut.api.Schedule;
import dev.taut.engine.milp.Decoding;
import dev.taut.engine.milp.Encoding;
import dev.taut.engine.milp.Formulation;
import dev.taut.engine.milp.OwnTimes;
import dev.taut.engine.milp.PlainModel;
import dev.taut.engine.milp.Values;
import dev.taut.engine.milp.Variable;
import dev.taut.problem.windows.WindowsInstance;
import dev.taut.problem.windows.timing.Jobs;
import dev.taut.solver.Parameter;
import dev.taut.solver.Parameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** A binary for the order of each two jobs whose windows overlap, and tangents for the cost. */
public final class PairwiseFormulation implements Formulation<WindowsInstance> {
  private static final int USUAL_PIECES = 40;
  private static final int USUAL_CROWDS = 20;

  @Override
  public String name() {
    return "pairwise";
  }

  @Override
  public String description() {
    return "a binary for each pair of overlapping windows, with tangents for the cost";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Tangents.PIECES);
  }

  @Override
  public double coefficients(WindowsInstance instance, Parameters parameters) {
    return 8 * Sketch.overlaps(instance)
        + instance.jobCount() * (2 * parameters.get(Tangents.PIECES, USUAL_PIECES) + USUAL_CROWDS);
  }

  @Override
  public Encoding encode(WindowsInstance instance, Parameters parameters, double known) {
    return new PairwiseEncoding(instance, Sketch.of(instance, parameters));
  }

  @Override
  public Decoding plain(WindowsInstance instance, Parameters parameters) {
    List<WindowsInstance.Job> given = instance.jobs();
    Jobs jobs = Jobs.of(given, instance.exponent());
    Pairs rows = new Pairs(instance, "when job j starts");
    List<Tangents> all = new ArrayList<>();
    for (WindowsInstance.Job each : given) {
      int job = all.size();
      double longest = jobs.longest[job];
      all.add(Tangents.of(jobs, job, each.minDuration(), parameters));
      // A job that uses no resource may still have to be long, for a user's row.
      rows.addJob(
          job + 1,
          each.release(),
          each.due(),
          Math.max(longest, each.maxDuration().orElse(each.due() - each.release())),
          longest > 0 ? jobs.cost(job, longest) : 0,
          all.get(job),
          1,
          1);
    }
    int[] order = jobs.sortedBy(job -> given.get(job).release());
    rows.addPairs(
        Arrays.stream(order).map(job -> job + 1).toArray(),
        (at, later) -> given.get(order[later]).release() < given.get(order[at]).due());
    rows.model.minimise(sum(1, given.size(), j -> rows.resource.at(j)));
    return new PlainModel(
        rows.model, values -> ownTimes(given, rows, values), Optional.of(Pairs.caveat(all)));
  }

  private static Schedule ownTimes(List<WindowsInstance.Job> jobs, Pairs rows, Values values) {
    List<OwnTimes.Span> spans = new ArrayList<>();
    for (WindowsInstance.Job job : jobs) {
      Variable duration = rows.duration.at(spans.size() + 1);
      spans.add(
          new OwnTimes.Span(
              values.of(rows.start.at(spans.size() + 1)),
              values.of(duration),
              job.minDuration(),
              duration.upper()));
    }
    return Schedule.of(
        OwnTimes.runs(
            jobs.stream().map(WindowsInstance.Job::id).toList(),
            spans,
            jobs.stream().flatMapToDouble(job -> DoubleStream.of(job.release(), job.due()))));
  }
}
