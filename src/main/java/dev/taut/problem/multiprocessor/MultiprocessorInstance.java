package dev.taut.problem.multiprocessor;

import dev.taut.api.Instance;
import dev.taut.api.InvalidInputException;
import dev.taut.document.Faults;
import dev.taut.document.Place;
import dev.taut.document.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Jobs that each hold a fixed number of identical machines, any of them, without a break. The aim
 * is the least makespan: the time at which the last job ends.
 *
 * <pre>{@code
 * MultiprocessorInstance.builder(5)
 *     .job("render", 2, 71)
 *     .job("train", 4, 20.5)
 *     .build();
 * }</pre>
 *
 * @param name the user's name for it, or the empty string
 * @param machines how many machines there are
 * @param jobs the jobs, at least one
 */
public record MultiprocessorInstance(String name, int machines, List<Job> jobs)
    implements Instance {
  /** A schedule lists each machine of each job, and must fit in memory. */
  private static final long MOST_TOTAL_SIZE = 200_000_000;

  /**
   * A job.
   *
   * @param id its unique name
   * @param size how many machines it holds
   * @param duration how long it holds them; a job of 0 takes no machine time
   */
  public record Job(String id, int size, double duration) {
    /** Reads a duration of −0 as 0, so that equal jobs compare equal. */
    public Job {
      Objects.requireNonNull(id, "id");
      duration += 0.0;
    }
  }

  /**
   * Copies the jobs and checks every value.
   *
   * @throws InvalidInputException naming each value that is wrong, and how to mend it
   */
  public MultiprocessorInstance {
    Objects.requireNonNull(name, "name");
    jobs = List.copyOf(jobs);
    Faults faults = new Faults();
    boolean hasMachines = faults.machines(machines);
    faults.ids(jobs, Job::id);
    for (int index = 0; index < jobs.size(); index++) {
      int size = jobs.get(index).size();
      if (size < 1) {
        faults.add(Place.job(index, "size"), size + " is below 1", "a job holds 1 machine or more");
      } else if (hasMachines && size > machines) {
        faults.add(
            Place.job(index, "size"),
            size + " is more than the " + Words.count(machines, "machine"),
            "lower the size, or raise machines");
      }
      faults.nonNegative(Place.job(index, "duration"), jobs.get(index).duration());
    }
    long totalSize = jobs.stream().mapToLong(Job::size).sum();
    if (faults.isEmpty() && totalSize > MOST_TOTAL_SIZE) {
      faults.add(
          Place.top("jobs"),
          "the sizes add up to " + totalSize + ", above the limit of " + MOST_TOTAL_SIZE,
          "count machines in larger units, such as nodes, or split the jobs");
    }
    faults.raise();
  }

  /**
   * Starts an instance.
   *
   * @param machines how many machines there are
   * @return an empty builder
   */
  public static Builder builder(int machines) {
    return new Builder(machines);
  }

  @Override
  public String problem() {
    return "multiprocessor";
  }

  @Override
  public int jobCount() {
    return jobs.size();
  }

  /** Gathers an instance. Nothing is checked until {@link #build}. */
  public static final class Builder {
    private final int machines;
    private final List<Job> jobs = new ArrayList<>();
    private String name = "";

    private Builder(int machines) {
      this.machines = machines;
    }

    /**
     * Names the instance.
     *
     * @param name any text
     * @return this builder
     */
    public Builder name(String name) {
      this.name = name;
      return this;
    }

    /**
     * Adds a job.
     *
     * @param id its unique name
     * @param size how many machines it holds
     * @param duration how long it holds them
     * @return this builder
     */
    public Builder job(String id, int size, double duration) {
      jobs.add(new Job(id, size, duration));
      return this;
    }

    /**
     * Returns the instance.
     *
     * @return what was gathered
     * @throws InvalidInputException naming each value that is wrong, and how to mend it
     */
    public MultiprocessorInstance build() {
      return new MultiprocessorInstance(name, machines, jobs);
    }
  }
}
