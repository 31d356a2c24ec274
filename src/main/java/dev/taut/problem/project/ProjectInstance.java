package dev.taut.problem.project;

import dev.taut.api.Instance;
import dev.taut.document.Faults;
import dev.taut.document.Place;
import dev.taut.document.Words;
import dev.taut.model.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Jobs with links, dates and modes, the resources that they hold, and rules of your own. The aim is
 * the least makespan or the least cost.
 *
 * <pre>{@code
 * ProjectInstance site = ProjectInstance.builder()
 *     .resource("crew", 6)
 *     .job(Job.of("dig", 5).using("crew", 4))
 *     .job(Job.of("pour", 4).using("crew", 3).after("dig"))
 *     .rule(end("dig").plus(5).atLeast(start("pour")))
 *     .build();
 * }</pre>
 */
public final class ProjectInstance implements Instance {
  /** What is minimised. */
  public enum Objective {
    /** The last end. */
    MAKESPAN,
    /** The jobs' costs, plus the cost per unit of time times the makespan. */
    COST
  }

  /** Gathers the parts of an instance. It is not safe for several threads. */
  public static final class Builder {
    private final Map<String, Double> resources = new LinkedHashMap<>();
    private final List<Job> jobs = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private String name = "";
    private OptionalDouble deadline = OptionalDouble.empty();
    private OptionalDouble budget = OptionalDouble.empty();
    private OptionalDouble step = OptionalDouble.empty();
    private String unit = "";
    private Optional<WorkCalendar> calendar = Optional.empty();
    private Optional<Objective> objective = Optional.empty();
    private double costPerTime;

    private Builder() {}

    /** Names the instance, and returns this builder. */
    public Builder name(String text) {
      name = text;
      return this;
    }

    /** Sets a resource's capacity, and returns this builder. */
    public Builder resource(String resource, double capacity) {
      resources.put(resource, capacity);
      return this;
    }

    /** Adds a job, whose predecessors may come later, and returns this builder. */
    public Builder job(Job job) {
      jobs.add(job);
      return this;
    }

    /** Adds a rule that every schedule must keep, and returns this builder. */
    public Builder rule(Rule rule) {
      rules.add(rule);
      return this;
    }

    /** Sets the time by which every job must end, and returns this builder. */
    public Builder deadline(double time) {
      deadline = OptionalDouble.of(time);
      return this;
    }

    /** Sets the most that the jobs' costs may add up to, and returns this builder. */
    public Builder budget(double amount) {
      budget = OptionalDouble.of(amount);
      return this;
    }

    /** Sets what each unit of the makespan costs, and returns this builder. */
    public Builder costPerTime(double price) {
      costPerTime = price;
      return this;
    }

    /** Sets what is minimised, and returns this builder. */
    public Builder objective(Objective aim) {
      objective = Optional.of(aim);
      return this;
    }

    /** Sets the time of which every start and end is a multiple, and returns this builder. */
    public Builder step(double time) {
      step = OptionalDouble.of(time);
      return this;
    }

    /** Says what a unit of time is, such as "hours", for those who read the answer. */
    public Builder unit(String name) {
      unit = name;
      return this;
    }

    /** Puts the runs on dates. The unit of time is then a working day. */
    public Builder calendar(WorkCalendar dates) {
      calendar = Optional.of(dates);
      return this;
    }

    /**
     * Returns the instance.
     *
     * @throws dev.taut.api.InvalidInputException if a value is out of range or off the step, a job
     *     or resource is unknown, or the links form a cycle
     */
    public ProjectInstance build() {
      return new ProjectInstance(this);
    }
  }

  private final String name;
  private final Map<String, Double> resources;
  private final List<Job> jobs;
  private final List<Rule> rules;
  private final OptionalDouble deadline;
  private final OptionalDouble budget;
  private final double costPerTime;
  private final Objective objective;
  private final double step;
  private final String unit;
  private final Optional<WorkCalendar> calendar;
  private int hash;

  private ProjectInstance(Builder parts) {
    name = parts.name;
    unit = parts.unit;
    calendar = parts.calendar;
    if (calendar.isPresent() && !unit.matches("|(?i)(working )?days?")) {
      throw Faults.one(
          Place.top("unit"),
          Words.quote(unit) + " does not fit a calendar, which counts working days",
          "give the times in days, or leave out the calendar");
    }
    resources = Collections.unmodifiableMap(new LinkedHashMap<>(parts.resources));
    rules = List.copyOf(parts.rules);
    deadline = parts.deadline;
    budget = parts.budget;
    costPerTime = parts.costPerTime;
    Validation.check(this, parts.jobs);
    jobs = Quotients.settle(parts.jobs, rules);
    objective = parts.objective.orElseGet(this::usualObjective);
    step = Steps.settle(jobs, deadline, parts.step);
  }

  /** Starts an instance. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts an instance with all of this one's parts, its objective and its step among them. */
  public Builder toBuilder() {
    Builder parts =
        builder().name(name).costPerTime(costPerTime).objective(objective).step(step).unit(unit);
    calendar.ifPresent(parts::calendar);
    parts.resources.putAll(resources);
    parts.jobs.addAll(jobs);
    parts.rules.addAll(rules);
    parts.deadline = deadline;
    parts.budget = budget;
    return parts;
  }

  @Override
  public String problem() {
    return "project";
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int jobCount() {
    return jobs.size();
  }

  /** Returns each resource's capacity. Runs say which units they hold of one named machines. */
  public Map<String, Double> resources() {
    return resources;
  }

  /** Returns the jobs in the order given, with a price from a division rounded down to 8 digits. */
  public List<Job> jobs() {
    return jobs;
  }

  /** Returns the rules in the order given. */
  public List<Rule> rules() {
    return rules;
  }

  /** Returns the time by which every job must end, if there is one. */
  public OptionalDouble deadline() {
    return deadline;
  }

  /** Returns the most that the jobs' costs may add up to, if there is a limit. */
  public OptionalDouble budget() {
    return budget;
  }

  /** Returns what each unit of the makespan costs. */
  public double costPerTime() {
    return costPerTime;
  }

  /**
   * Returns what is minimised. Unless it was set, that is the cost if time or lateness has a price,
   * or if there is a deadline and a job has a price, and otherwise the makespan.
   */
  public Objective objective() {
    return objective;
  }

  /**
   * Returns the time of which every start and end is a multiple. Unless it was set, that is the
   * greatest decimal that divides 1 and all durations, lags and dates.
   */
  public double step() {
    return step;
  }

  /** Returns what a unit of time is, or an empty text. */
  public String unit() {
    return unit;
  }

  /** Returns how working days fall on dates. */
  public Optional<WorkCalendar> calendar() {
    return calendar;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof ProjectInstance that && parts().equals(that.parts()));
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = parts().hashCode();
    }
    return hash;
  }

  @Override
  public String toString() {
    return "project, " + Words.count(jobs.size(), "job");
  }

  private List<Object> parts() {
    return List.of(
        name,
        resources,
        jobs,
        rules,
        deadline,
        budget,
        costPerTime,
        objective,
        step,
        unit,
        calendar);
  }

  private Objective usualObjective() {
    boolean timed = costPerTime > 0 || jobs.stream().anyMatch(job -> job.lateCost() > 0);
    boolean priced =
        jobs.stream()
            .anyMatch(
                job ->
                    job.unitCost() > 0 || job.modes().stream().anyMatch(mode -> mode.cost() > 0));
    return timed || (priced && deadline.isPresent()) ? Objective.COST : Objective.MAKESPAN;
  }
}
