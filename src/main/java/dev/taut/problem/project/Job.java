package dev.taut.problem.project;

import dev.taut.document.Words;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One job of a project. It never changes: each method that sets something returns a new job. Its
 * values are checked when the instance is built.
 *
 * <pre>{@code
 * Job dig = Job.of("dig", 5).using("crew", 4).shortenableTo(3, 200);
 * Job pour = Job.of("pour", List.of(Mode.of(4, 900), Mode.of(2, 1500))).after("dig");
 * }</pre>
 */
public final class Job {
  /** Changed only before the job that holds it is made. */
  private static final class Values {
    String name = "";
    List<Mode> modes = List.of();
    boolean hasModes;
    OptionalDouble minDuration = OptionalDouble.empty();
    double unitCost;
    double release;
    OptionalDouble due = OptionalDouble.empty();
    double target;
    double lateCost;
    List<Link> links = List.of();

    List<Object> all() {
      return List.of(
          name, modes, hasModes, minDuration, unitCost, release, due, target, lateCost, links);
    }
  }

  private final String id;
  private final Values values;

  private Job(String id, Values values) {
    this.id = id;
    this.values = values;
  }

  /** Returns a job that takes this long, costs nothing and holds no resource. */
  public static Job of(String id, double duration) {
    return new Job(id, new Values()).with(job -> job.modes = List.of(Mode.of(duration, 0)));
  }

  /** Returns a job that runs in one of these modes, which are numbered from 1. */
  public static Job of(String id, List<Mode> modes) {
    return new Job(id, new Values())
        .with(
            job -> {
              job.modes = List.copyOf(modes);
              job.hasModes = true;
            });
  }

  /** Returns this job with a name, which is shown wherever a person reads its id. */
  public Job named(String name) {
    return with(job -> job.name = name);
  }

  /** Returns this job, holding this much of a resource as well, in every mode. */
  public Job using(String resource, double amount) {
    return inEachMode(mode -> mode.using(resource, amount));
  }

  /** Returns this job with this cost at its full duration, in every mode. */
  public Job costing(double cost) {
    return inEachMode(mode -> new Mode(mode.duration(), cost, mode.uses()));
  }

  /** Returns this job, able to be as short as this at a price for each unit of time saved. */
  public Job shortenableTo(double minDuration, double unitCost) {
    return with(
        job -> {
          job.minDuration = OptionalDouble.of(minDuration);
          job.unitCost = unitCost;
        });
  }

  /** Returns this job with its earliest start. */
  public Job releasedAt(double release) {
    return with(job -> job.release = release);
  }

  /** Returns this job with its latest end. */
  public Job dueAt(double due) {
    return with(job -> job.due = OptionalDouble.of(due));
  }

  /** Returns this job with a price for each unit of time by which it ends after the target. */
  public Job lateAfter(double target, double lateCost) {
    return with(
        job -> {
          job.target = target;
          job.lateCost = lateCost;
        });
  }

  /** Returns this job, starting only once these jobs have ended as well. */
  public Job after(String... ids) {
    return after(Stream.of(ids).map(other -> new Link(other, Link.Type.FS, 0)).toList());
  }

  /** Returns this job with these links as well. */
  public Job after(List<Link> links) {
    return with(job -> job.links = Stream.concat(job.links.stream(), links.stream()).toList());
  }

  /** Returns its unique id. */
  public String id() {
    return id;
  }

  /** Returns its name, which may be empty. */
  public String name() {
    return values.name;
  }

  /** Returns its modes. A job that was given none has one, with its duration, cost and uses. */
  public List<Mode> modes() {
    return values.modes;
  }

  /** Returns whether it was given modes, so that its runs say which one they are in. */
  public boolean hasModes() {
    return values.hasModes;
  }

  /** Returns the least time that it can be shortened to, if it can be. */
  public OptionalDouble minDuration() {
    return values.minDuration;
  }

  /** Returns the price of each unit of time saved. */
  public double unitCost() {
    return values.unitCost;
  }

  /** Returns its earliest start. */
  public double release() {
    return values.release;
  }

  /** Returns its latest end, if it has one. */
  public OptionalDouble due() {
    return values.due;
  }

  /** Returns the time after which it is late. */
  public double target() {
    return values.target;
  }

  /** Returns the price of each unit of time that it is late. */
  public double lateCost() {
    return values.lateCost;
  }

  /** Returns its links from its predecessors. */
  public List<Link> links() {
    return values.links;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Job that
        && id.equals(that.id)
        && values.all().equals(that.values.all());
  }

  @Override
  public int hashCode() {
    return Objects.hash(id, values.all());
  }

  @Override
  public String toString() {
    return "job " + Words.quote(id);
  }

  /** Returns this job with each of its costs and prices passed through a function. */
  Job repriced(DoubleUnaryOperator change) {
    return inEachMode(
            mode -> new Mode(mode.duration(), change.applyAsDouble(mode.cost()), mode.uses()))
        .with(
            job -> {
              job.unitCost = change.applyAsDouble(job.unitCost);
              job.lateCost = change.applyAsDouble(job.lateCost);
            });
  }

  private Job inEachMode(UnaryOperator<Mode> change) {
    return with(job -> job.modes = job.modes.stream().map(change).toList());
  }

  private Job with(Consumer<Values> change) {
    Values copy = new Values();
    copy.name = values.name;
    copy.modes = values.modes;
    copy.hasModes = values.hasModes;
    copy.minDuration = values.minDuration;
    copy.unitCost = values.unitCost;
    copy.release = values.release;
    copy.due = values.due;
    copy.target = values.target;
    copy.lateCost = values.lateCost;
    copy.links = values.links;
    change.accept(copy);
    return new Job(id, copy);
  }
}
