package dev.taut.problem.windows;

import dev.taut.api.Instance;
import dev.taut.api.InvalidInputException;
import dev.taut.document.Faults;
import dev.taut.document.Numbers;
import dev.taut.document.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Jobs for one machine, each to run unbroken between its release and due dates. A job that takes
 * time p uses workload / p<sup>1/exponent</sup> of a resource, whose total is minimised.
 *
 * <pre>{@code
 * WindowsInstance kiln =
 *     WindowsInstance.builder()
 *         .job("bricks", 0, 20, 90)
 *         .job("tiles", 6, 11, 12, 2, 4)
 *         .build();
 * }</pre>
 */
public final class WindowsInstance implements Instance {
  private static final double LARGEST_RESOURCE = 1e200;

  private final String name;
  private final double exponent;
  private final List<Job> jobs;

  /**
   * One job. Its values are checked when the instance is built.
   *
   * @param id its name, unique in the instance
   * @param release the earliest time at which it may start
   * @param due the latest time at which it may end
   * @param workload the resource that it uses if it takes one unit of time
   * @param minDuration the least time that it may take; with 0, any time above 0
   * @param maxDuration the most time that it may take; if empty, its whole window
   */
  public record Job(
      String id,
      double release,
      double due,
      double workload,
      double minDuration,
      OptionalDouble maxDuration) {}

  private WindowsInstance(Builder builder) {
    name = builder.name;
    exponent = builder.exponent;
    jobs = List.copyOf(builder.jobs);
    Faults faults = new Faults();
    boolean soundExponent = faults.positive(Place.top("exponent"), exponent);
    faults.ids(jobs, Job::id);
    for (int index = 0; index < jobs.size(); index++) {
      Job job = jobs.get(index);
      boolean soundWindow = checkWindow(faults, index, job);
      boolean soundWork = checkWork(faults, index, job);
      if (soundExponent && soundWindow && soundWork) {
        checkResource(faults, index, job);
      }
    }
    faults.raise();
  }

  /**
   * Starts an instance.
   *
   * @return a builder with no jobs and the exponent 1
   */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public String problem() {
    return "windows";
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int jobCount() {
    return jobs.size();
  }

  /**
   * Returns the exponent.
   *
   * @return k, where a job given the resource u takes (workload / u)<sup>k</sup>
   */
  public double exponent() {
    return exponent;
  }

  /**
   * Returns the jobs.
   *
   * @return an immutable list, in the order given
   */
  public List<Job> jobs() {
    return jobs;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WindowsInstance that
        && name.equals(that.name)
        && exponent == that.exponent
        && jobs.equals(that.jobs);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, exponent, jobs);
  }

  @Override
  public String toString() {
    return "WindowsInstance[name="
        + name
        + ", exponent="
        + exponent
        + ", jobs="
        + jobs.size()
        + "]";
  }

  private static boolean checkWindow(Faults faults, int index, Job job) {
    boolean sound = faults.nonNegative(Place.job(index, "release"), job.release());
    sound &= faults.nonNegative(Place.job(index, "due"), job.due());
    if (sound && job.due() < job.release()) {
      faults.add(
          Place.job(index, "due"),
          Numbers.exact(job.due()) + " is before the release, " + Numbers.exact(job.release()),
          "use a due date after the release, or swap the two");
      return false;
    }
    return sound;
  }

  private static boolean checkWork(Faults faults, int index, Job job) {
    Place least = Place.job(index, "minDuration");
    boolean sound = faults.nonNegative(Place.job(index, "workload"), job.workload());
    sound &= faults.nonNegative(least, job.minDuration());
    if (job.maxDuration().isPresent()) {
      double most = job.maxDuration().getAsDouble();
      sound &= faults.nonNegative(Place.job(index, "maxDuration"), most);
      if (sound && job.minDuration() > most) {
        faults.add(
            least,
            Numbers.exact(job.minDuration()) + " is above maxDuration, " + Numbers.exact(most),
            "lower the one, raise the other, or swap the two");
        return false;
      }
    }
    if (sound && job.workload() == 0 && job.minDuration() == 0) {
      faults.add(
          least,
          "a job of workload 0 has no minDuration above 0",
          "give it the time that it takes");
    }
    return sound;
  }

  private void checkResource(Faults faults, int index, Job job) {
    double longest = Math.min(job.due() - job.release(), job.maxDuration().orElse(job.due()));
    if (longest > 0 && job.workload() * Math.pow(longest, -1 / exponent) > LARGEST_RESOURCE) {
      faults.add(
          Place.job(index, "workload"),
          Numbers.exact(job.workload())
              + " needs more than 1e200 of the resource at the exponent "
              + Numbers.exact(exponent),
          "use a larger exponent or a smaller unit of time");
    }
  }

  /** Gathers an instance. It is not safe for several threads. */
  public static final class Builder {
    private final List<Job> jobs = new ArrayList<>();
    private String name = "";
    private double exponent = 1;

    private Builder() {}

    /**
     * Names the instance.
     *
     * @param name what reports call it
     * @return this builder
     */
    public Builder name(String name) {
      this.name = name;
      return this;
    }

    /**
     * Sets the exponent.
     *
     * @param exponent above 0; the larger it is, the less a short duration costs
     * @return this builder
     */
    public Builder exponent(double exponent) {
      this.exponent = exponent;
      return this;
    }

    /**
     * Adds a job that may take any time within its window.
     *
     * @param id its name
     * @param release the earliest time at which it may start
     * @param due the latest time at which it may end
     * @param workload the resource that it uses if it takes one unit of time
     * @return this builder
     */
    public Builder job(String id, double release, double due, double workload) {
      return job(new Job(id, release, due, workload, 0, OptionalDouble.empty()));
    }

    /**
     * Adds a job with limits on its duration.
     *
     * @param id its name
     * @param release the earliest time at which it may start
     * @param due the latest time at which it may end
     * @param workload the resource that it uses if it takes one unit of time
     * @param minDuration the least time that it may take
     * @param maxDuration the most time that it may take
     * @return this builder
     */
    public Builder job(
        String id,
        double release,
        double due,
        double workload,
        double minDuration,
        double maxDuration) {
      return job(new Job(id, release, due, workload, minDuration, OptionalDouble.of(maxDuration)));
    }

    /**
     * Adds a job.
     *
     * @param job the job
     * @return this builder
     */
    public Builder job(Job job) {
      jobs.add(job);
      return this;
    }

    /**
     * Builds the instance. A window too short for its job is no fault: it makes the instance
     * infeasible.
     *
     * @return the instance
     * @throws InvalidInputException if a value is out of range or an id is repeated
     */
    public WindowsInstance build() {
      return new WindowsInstance(this);
    }
  }
}
