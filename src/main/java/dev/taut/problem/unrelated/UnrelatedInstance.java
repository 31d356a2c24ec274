package dev.taut.problem.unrelated;

import dev.taut.api.Instance;
import dev.taut.api.InvalidInputException;
import dev.taut.document.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Jobs to share among unrelated machines, where spending a resource shortens a job and its position
 * in the sequence scales it. Machines start at 0 and never idle. The objective is the total
 * absolute deviation of times within each machine, plus the cost of the resource.
 *
 * <pre>{@code
 * Job a = Job.of("a").withDuration(8, 5).withUnitCost(1).withRate(2).withMaxResource(1.5);
 * Job b = Job.of("b").withDuration(4, 9).withUnitCost(3).withRate(1).withMaxResource(2);
 * UnrelatedInstance instance =
 *     UnrelatedInstance.builder(2, Objective.TADC, Resource.LINEAR).job(a).job(b).build();
 * }</pre>
 */
public final class UnrelatedInstance implements Instance {
  /** Which times should lie close together on each machine. */
  public enum Objective {
    /** The sum, over pairs of jobs on one machine, of the distance between their ends. */
    TADC,
    /** The sum, over pairs of jobs on one machine, of the distance between their starts. */
    TADW
  }

  /** How a job's time depends on its resource u, in a position whose factor is f. */
  public enum Resource {
    /** The job takes duration · f − rate · u. */
    LINEAR,
    /** The job takes (duration · f / u) to the power of the instance's exponent. */
    CONVEX
  }

  /**
   * A job. Each list holds one number for all machines, or one per machine, or is empty.
   *
   * @param id its name, unique in the instance
   * @param duration its time before its position and resource count
   * @param unitCost the cost of a unit of resource
   * @param rate the time that a unit of a linear resource saves
   * @param minResource above 0 for a convex resource; 0 by default for a linear one
   * @param maxResource no limit by default for a convex resource
   */
  public record Job(
      String id,
      List<Double> duration,
      List<Double> unitCost,
      List<Double> rate,
      List<Double> minResource,
      List<Double> maxResource) {
    /** Copies the lists. */
    public Job {
      Objects.requireNonNull(id, "id");
      duration = NumberList.copyOf(duration);
      unitCost = NumberList.copyOf(unitCost);
      rate = NumberList.copyOf(rate);
      minResource = NumberList.copyOf(minResource);
      maxResource = NumberList.copyOf(maxResource);
    }

    /** Returns a job with this id and no numbers yet. */
    public static Job of(String id) {
      return new Job(id, List.of(), List.of(), List.of(), List.of(), List.of());
    }

    /** Returns this job with a duration, which every job needs. */
    public Job withDuration(double... values) {
      return new Job(id, NumberList.of(values), unitCost, rate, minResource, maxResource);
    }

    /** Returns this job with a unit cost, which every job needs. */
    public Job withUnitCost(double... values) {
      return new Job(id, duration, NumberList.of(values), rate, minResource, maxResource);
    }

    /** Returns this job with a rate, which a linear resource needs. */
    public Job withRate(double... values) {
      return new Job(id, duration, unitCost, NumberList.of(values), minResource, maxResource);
    }

    /** Returns this job with a least resource, which a convex resource needs. */
    public Job withMinResource(double... values) {
      return new Job(id, duration, unitCost, rate, NumberList.of(values), maxResource);
    }

    /** Returns this job with a most resource, which a linear resource needs. */
    public Job withMaxResource(double... values) {
      return new Job(id, duration, unitCost, rate, minResource, NumberList.of(values));
    }
  }

  private final String name;
  private final int machines;
  private final Objective objective;
  private final Resource resource;
  private final OptionalDouble exponent;
  private final OptionalDouble positionExponent;
  private final Optional<List<Double>> positionFactors;
  private final List<Job> jobs;

  private UnrelatedInstance(Builder builder) {
    name = builder.name;
    machines = builder.machines;
    objective = builder.objective;
    resource = builder.resource;
    exponent = builder.exponent;
    positionExponent = builder.positionExponent;
    positionFactors = builder.positionFactors;
    jobs = List.copyOf(builder.jobs);
    new Validation(this).run();
  }

  /** Starts an instance with this many machines. */
  public static Builder builder(int machines, Objective objective, Resource resource) {
    return new Builder(machines, objective, resource);
  }

  @Override
  public String problem() {
    return "unrelated";
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int jobCount() {
    return jobs.size();
  }

  /** Returns the number of machines. */
  public int machines() {
    return machines;
  }

  /** Returns which deviation is minimised. */
  public Objective objective() {
    return objective;
  }

  /** Returns how the resource shortens a job. */
  public Resource resource() {
    return resource;
  }

  /** Returns the exponent of a convex resource, if one was given; otherwise it is 1. */
  public OptionalDouble exponent() {
    return exponent;
  }

  /** Returns the power of the position that is its factor, if one was given. */
  public OptionalDouble positionExponent() {
    return positionExponent;
  }

  /** Returns the positions' factors, if they were listed. */
  public Optional<List<Double>> positionFactors() {
    return positionFactors;
  }

  /** Returns the factor of a position from 1 to the number of jobs, however it was given. */
  public double positionFactor(int position) {
    return positionFactors.isPresent()
        ? positionFactors.get().get(position - 1)
        : StrictMath.pow(position, positionExponent.orElse(0));
  }

  /** Returns the jobs. */
  public List<Job> jobs() {
    return jobs;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof UnrelatedInstance that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return "unrelated: "
        + Words.count(jobs.size(), "job")
        + ", "
        + Words.count(machines, "machine");
  }

  private List<Object> parts() {
    return List.of(
        name, machines, objective, resource, exponent, positionExponent, positionFactors, jobs);
  }

  /** Gathers an instance's parts. Nothing is checked before {@link #build}. */
  public static final class Builder {
    private final int machines;
    private final Objective objective;
    private final Resource resource;
    private final List<Job> jobs = new ArrayList<>();
    private String name = "";
    private OptionalDouble exponent = OptionalDouble.empty();
    private OptionalDouble positionExponent = OptionalDouble.empty();
    private Optional<List<Double>> positionFactors = Optional.empty();

    private Builder(int machines, Objective objective, Resource resource) {
      this.machines = machines;
      this.objective = Objects.requireNonNull(objective, "objective");
      this.resource = Objects.requireNonNull(resource, "resource");
    }

    /** Names the instance. */
    public Builder name(String name) {
      this.name = Objects.requireNonNull(name, "name");
      return this;
    }

    /** Sets the exponent of a convex resource, above 0. The default is 1. */
    public Builder exponent(double exponent) {
      this.exponent = OptionalDouble.of(exponent);
      return this;
    }

    /** Gives position r the factor r to this power: below 0 for learning, above for ageing. */
    public Builder positionExponent(double power) {
      positionExponent = OptionalDouble.of(power);
      return this;
    }

    /** Lists a factor above 0 for each position, at least as many as there are jobs. */
    public Builder positionFactors(double... factors) {
      positionFactors = Optional.of(NumberList.of(factors));
      return this;
    }

    /** Adds a job. */
    public Builder job(Job job) {
      jobs.add(Objects.requireNonNull(job, "job"));
      return this;
    }

    /**
     * Returns the instance.
     *
     * @throws InvalidInputException naming each value that is wrong, and how to mend it
     */
    public UnrelatedInstance build() {
      return new UnrelatedInstance(this);
    }
  }
}
