package dev.taut.problem.crashing;

import dev.taut.api.Instance;
import dev.taut.api.InvalidInputException;
import dev.taut.check.Decimals;
import dev.taut.document.Numbers;
import dev.taut.document.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Jobs that depend on each other, identical machines, and a deadline. A job can be shortened at a
 * price; the aim is to end everything by the deadline with the least total resource.
 *
 * <pre>{@code
 * CrashingInstance shed = CrashingInstance.builder(9)
 *     .machines(2)
 *     .job(Job.of("floor", 2, 4).withUnitCost(300))
 *     .job(Job.of("walls", 4, 6).withUnitCost(120).following("floor"))
 *     .build();
 * }</pre>
 */
public final class CrashingInstance implements Instance {
  private final String name;
  private final OptionalInt machines;
  private final double deadline;
  private final List<Job> jobs;

  /**
   * One job. Taking time p uses (baseDuration − p) / rate of the resource. A job of length 0 takes
   * no machine time. Its values are checked when the instance is built.
   *
   * @param id its unique name
   * @param minDuration the least time that it can take
   * @param maxDuration the most time that it can take
   * @param after the ids of the jobs that must end before it starts
   * @param baseDuration the time at which it would use no resource; {@code maxDuration} if empty
   * @param rate the time saved per unit of resource
   * @param unitCost the resource per unit of time saved; 1 if this and {@code rate} are empty
   */
  public record Job(
      String id,
      double minDuration,
      double maxDuration,
      List<String> after,
      OptionalDouble baseDuration,
      OptionalDouble rate,
      OptionalDouble unitCost) {
    /** Copies the predecessors. */
    public Job {
      after = List.copyOf(after);
    }

    /** Returns a job with no predecessors, of which a unit of time saved costs 1. */
    public static Job of(String id, double minDuration, double maxDuration) {
      OptionalDouble none = OptionalDouble.empty();
      return new Job(id, minDuration, maxDuration, List.of(), none, none, none);
    }

    /** Returns this job with exactly these predecessors. */
    public Job following(String... ids) {
      return new Job(id, minDuration, maxDuration, List.of(ids), baseDuration, rate, unitCost);
    }

    /** Returns this job with the time at which it would use no resource. */
    public Job withBaseDuration(double time) {
      return new Job(id, minDuration, maxDuration, after, OptionalDouble.of(time), rate, unitCost);
    }

    /** Returns this job with the time saved per unit of resource, in place of any unit cost. */
    public Job withRate(double timeSaved) {
      return new Job(
          id,
          minDuration,
          maxDuration,
          after,
          baseDuration,
          OptionalDouble.of(timeSaved),
          OptionalDouble.empty());
    }

    /** Returns this job with the resource per unit of time saved, in place of any rate. */
    public Job withUnitCost(double resource) {
      return new Job(
          id,
          minDuration,
          maxDuration,
          after,
          baseDuration,
          OptionalDouble.empty(),
          OptionalDouble.of(resource));
    }

    /** Returns the resource per unit of time saved, however it was given. */
    public double price() {
      return rate.isPresent() ? 1 / rate.getAsDouble() : unitCost.orElse(1);
    }

    /** Returns the resource that the job uses when it takes this long. */
    public double resourceAt(double duration) {
      return Decimals.difference(baseDuration.orElse(maxDuration), duration) * price();
    }
  }

  /** Gathers the parts of an instance. It is not safe for several threads. */
  public static final class Builder {
    private final double deadline;
    private final List<Job> jobs = new ArrayList<>();
    private String name = "";
    private OptionalInt machines = OptionalInt.empty();

    private Builder(double deadline) {
      this.deadline = deadline;
    }

    /** Names the instance, and returns this builder. */
    public Builder name(String text) {
      name = text;
      return this;
    }

    /** Limits how many jobs run at once, and returns this builder. By default there is no limit. */
    public Builder machines(int count) {
      machines = OptionalInt.of(count);
      return this;
    }

    /** Adds a job, and returns this builder. Its predecessors may be added later. */
    public Builder job(Job job) {
      jobs.add(job);
      return this;
    }

    /**
     * Returns the instance.
     *
     * @throws InvalidInputException if a value is out of range, an id is repeated or unknown, or
     *     the jobs wait for each other in a cycle
     */
    public CrashingInstance build() {
      CrashingInstance instance = new CrashingInstance(name, machines, deadline, List.copyOf(jobs));
      Validation.check(machines, deadline, instance.jobs);
      return instance;
    }
  }

  private CrashingInstance(String name, OptionalInt machines, double deadline, List<Job> jobs) {
    this.name = name;
    this.machines = machines;
    this.deadline = deadline;
    this.jobs = jobs;
  }

  /** Starts an instance in which everything must end by this time. */
  public static Builder builder(double deadline) {
    return new Builder(deadline);
  }

  /**
   * Returns the same jobs and machines under another deadline.
   *
   * @throws InvalidInputException if the deadline is out of range
   */
  public CrashingInstance withDeadline(double time) {
    Validation.checkDeadline(time);
    return new CrashingInstance(name, machines, time, jobs);
  }

  @Override
  public String problem() {
    return "crashing";
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int jobCount() {
    return jobs.size();
  }

  /** Returns how many jobs may run at once; empty if there is no limit. */
  public OptionalInt machines() {
    return machines;
  }

  /** Returns the time by which every job must end. */
  public double deadline() {
    return deadline;
  }

  /** Returns the jobs in the order given. */
  public List<Job> jobs() {
    return jobs;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CrashingInstance that
        && name.equals(that.name)
        && machines.equals(that.machines)
        && Double.compare(deadline, that.deadline) == 0
        && jobs.equals(that.jobs);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, machines, deadline, jobs);
  }

  @Override
  public String toString() {
    return "crashing, " + Words.count(jobs.size(), "job") + ", deadline " + Numbers.exact(deadline);
  }
}
