package dev.taut.problem.preemptive;

import dev.taut.api.Instance;
import dev.taut.api.InvalidInputException;
import dev.taut.document.Faults;
import dev.taut.document.Numbers;
import dev.taut.document.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * Jobs that may be interrupted and moved between identical machines, and budgets that buy work off
 * them. A cut is made at a release date no earlier than the job's own, and costs its amount times
 * the job's unit cost. The aim is the least makespan, which is never before the last release.
 *
 * <pre>{@code
 * PreemptiveInstance.builder(2)
 *     .mode(Mode.EXPIRING)
 *     .budget(0, 1.5)
 *     .job("weld", 0, 6)
 *     .job(Job.of("paint", 2, 4).withMinDuration(3).withUnitCost(2))
 *     .build();
 * }</pre>
 *
 * @param name the user's name for it, or the empty string
 * @param machines how many machines there are
 * @param mode when a budget can be spent
 * @param budgets the budgets; those at the same time add up
 * @param jobs the jobs, at least one
 */
public record PreemptiveInstance(
    String name, int machines, Mode mode, List<Budget> budgets, List<Job> jobs)
    implements Instance {

  /** When a budget can be spent. */
  public enum Mode {
    /** At any time. */
    POOLED,
    /** At its time or later. */
    CARRIED,
    /** At its time only. */
    EXPIRING
  }

  /**
   * Money for cuts.
   *
   * @param time when it arrives, which must be some job's release date
   * @param amount how much arrives
   */
  public record Budget(double time, double amount) {
    /** Reads −0 as 0, so that equal times compare equal. */
    public Budget {
      time += 0.0;
    }
  }

  /**
   * A job.
   *
   * @param id its unique name
   * @param release when it may start
   * @param duration its work with nothing cut
   * @param minDuration the work that no cut can remove
   * @param unitCost what it costs to cut one unit of work
   */
  public record Job(
      String id, double release, double duration, double minDuration, double unitCost) {
    /** Reads a release of −0 as 0, so that equal times compare equal. */
    public Job {
      Objects.requireNonNull(id, "id");
      release += 0.0;
    }

    /**
     * Returns a job that can be cut to nothing at a cost of 1 per unit.
     *
     * @param id its unique name
     * @param release when it may start
     * @param duration its work with nothing cut
     * @return the job
     */
    public static Job of(String id, double release, double duration) {
      return new Job(id, release, duration, 0, 1);
    }

    /**
     * Returns this job with a limit on its cuts.
     *
     * @param least the work that no cut can remove
     * @return the changed copy
     */
    public Job withMinDuration(double least) {
      return new Job(id, release, duration, least, unitCost);
    }

    /**
     * Returns this job with another price for its cuts.
     *
     * @param cost what it costs to cut one unit of work
     * @return the changed copy
     */
    public Job withUnitCost(double cost) {
      return new Job(id, release, duration, minDuration, cost);
    }
  }

  /**
   * Copies the lists and checks every value.
   *
   * @throws InvalidInputException naming each value that is wrong, and how to mend it
   */
  public PreemptiveInstance {
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(mode, "mode");
    budgets = List.copyOf(budgets);
    jobs = List.copyOf(jobs);
    Faults faults = new Faults();
    faults.machines(machines);
    faults.ids(jobs, Job::id);
    checkJobs(jobs, faults);
    checkBudgets(budgets, jobs, faults);
    faults.raise();
  }

  /**
   * Starts an instance with pooled budgets.
   *
   * @param machines how many machines there are
   * @return an empty builder
   */
  public static Builder builder(int machines) {
    return new Builder(machines);
  }

  @Override
  public String problem() {
    return "preemptive";
  }

  @Override
  public int jobCount() {
    return jobs.size();
  }

  private static void checkJobs(List<Job> jobs, Faults faults) {
    for (int index = 0; index < jobs.size(); index++) {
      Job job = jobs.get(index);
      Place least = Place.job(index, "minDuration");
      faults.nonNegative(Place.job(index, "release"), job.release());
      boolean hasDuration = faults.nonNegative(Place.job(index, "duration"), job.duration());
      if (faults.nonNegative(least, job.minDuration())
          && hasDuration
          && job.minDuration() > job.duration()) {
        faults.add(
            least,
            Numbers.exact(job.minDuration())
                + " is above the duration, "
                + Numbers.exact(job.duration()),
            "lower it, or raise the duration");
      }
      faults.nonNegative(Place.job(index, "unitCost"), job.unitCost());
    }
  }

  private static void checkBudgets(List<Budget> budgets, List<Job> jobs, Faults faults) {
    double[] releases = jobs.stream().mapToDouble(Job::release).sorted().toArray();
    for (int index = 0; index < budgets.size(); index++) {
      Place place = Place.top("budgets").item(index);
      double time = budgets.get(index).time();
      int after = -Arrays.binarySearch(releases, time) - 1;
      if (faults.nonNegative(place.child("time"), time) && after >= 0 && releases.length > 0) {
        String nearest =
            Arrays.stream(releases, Math.max(0, after - 1), Math.min(releases.length, after + 1))
                .mapToObj(Numbers::exact)
                .collect(Collectors.joining(" or "));
        faults.add(
            place.child("time"),
            Numbers.exact(time) + " is no job's release date",
            "move the budget to one, such as " + nearest);
      }
      faults.nonNegative(place.child("amount"), budgets.get(index).amount());
    }
  }

  /** Gathers an instance. Nothing is checked until {@link #build}. */
  public static final class Builder {
    private final int machines;
    private final List<Budget> budgets = new ArrayList<>();
    private final List<Job> jobs = new ArrayList<>();
    private String name = "";
    private Mode mode = Mode.POOLED;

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
     * Says when budgets can be spent.
     *
     * @param mode the mode
     * @return this builder
     */
    public Builder mode(Mode mode) {
      this.mode = mode;
      return this;
    }

    /**
     * Adds a budget.
     *
     * @param time when it arrives, which must be some job's release date
     * @param amount how much arrives
     * @return this builder
     */
    public Builder budget(double time, double amount) {
      budgets.add(new Budget(time, amount));
      return this;
    }

    /**
     * Adds a job that can be cut to nothing at a cost of 1 per unit.
     *
     * @param id its unique name
     * @param release when it may start
     * @param duration its work with nothing cut
     * @return this builder
     */
    public Builder job(String id, double release, double duration) {
      return job(Job.of(id, release, duration));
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
     * Returns the instance.
     *
     * @return what was gathered
     * @throws InvalidInputException naming each value that is wrong, and how to mend it
     */
    public PreemptiveInstance build() {
      return new PreemptiveInstance(name, machines, mode, budgets, jobs);
    }
  }
}
