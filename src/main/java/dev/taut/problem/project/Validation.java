package dev.taut.problem.project;

import dev.taut.document.Faults;
import dev.taut.document.Numbers;
import dev.taut.document.Place;
import dev.taut.document.Predecessors;
import dev.taut.document.Words;
import dev.taut.model.Comparison;
import dev.taut.model.Quantity;
import dev.taut.model.Rule;
import dev.taut.model.Term;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The rules that make a project valid. Each fault names its place and its fix. */
final class Validation {
  private static final String MACHINES = "machines";
  private static final int MOST_RULES = 100_000;
  private static final int MOST_ALTERNATIVES = 1_000;
  private static final int MOST_TERMS = 1_000_000;

  private final Faults faults = new Faults();
  private final ProjectInstance instance;
  private final List<Job> jobs;
  private final Map<String, Integer> index;
  private int terms;

  private Validation(ProjectInstance instance, List<Job> jobs) {
    this.instance = instance;
    this.jobs = jobs;
    index = faults.ids(jobs, Job::id);
  }

  /** Checks an instance that is being built, and the jobs that it is to have. */
  static void check(ProjectInstance instance, List<Job> jobs) {
    Validation validation = new Validation(instance, jobs);
    validation.ownValues();
    for (int at = 0; at < jobs.size(); at++) {
      validation.job(at, jobs.get(at));
    }
    Predecessors.check(
        validation.faults,
        validation.index,
        jobs,
        Job::id,
        job -> job.links().stream().map(Link::job).toList(),
        "remove one of these links; a greatest lag is a rule");
    validation.rules();
    validation.faults.raise();
  }

  /** Returns where a mode's values stand, which is the job itself if it has no modes. */
  static Place modePlace(int at, Job job, int mode) {
    return job.hasModes() ? Place.job(at, "modes").item(mode) : Place.job(at, "");
  }

  private void ownValues() {
    faults.nonNegative(Place.top("deadline"), instance.deadline().orElse(0));
    faults.nonNegative(Place.top("budget"), instance.budget().orElse(0));
    faults.nonNegative(Place.top("costPerTime"), instance.costPerTime());
    instance
        .resources()
        .forEach(
            (name, capacity) -> {
              Place place = Place.top("resources").child(Words.printable(name));
              if (name.isBlank()) {
                faults.add(place, "a resource's name is empty", "give it one");
              }
              if (amount(place, name, capacity)
                  && name.equals(MACHINES)
                  && capacity > Faults.MAX_MACHINES) {
                faults.add(
                    place,
                    Numbers.exact(capacity) + " is out of range",
                    "use at most " + Faults.MAX_MACHINES);
              }
            });
  }

  private void job(int at, Job job) {
    if (job.modes().isEmpty()) {
      faults.add(Place.job(at, "modes"), "there are none", "list at least one, or give a duration");
    }
    for (int mode = 0; mode < job.modes().size(); mode++) {
      mode(modePlace(at, job, mode), job, job.modes().get(mode));
    }
    job.minDuration().ifPresent(least -> minDuration(Place.job(at, "minDuration"), job, least));
    faults.nonNegative(Place.job(at, "unitCost"), job.unitCost());
    faults.nonNegative(Place.job(at, "release"), job.release());
    faults.nonNegative(Place.job(at, "due"), job.due().orElse(0));
    faults.nonNegative(Place.job(at, "target"), job.target());
    faults.nonNegative(Place.job(at, "lateCost"), job.lateCost());
    for (int link = 0; link < job.links().size(); link++) {
      faults.nonNegative(
          Place.job(at, "after").item(link).child("lag"), Math.abs(job.links().get(link).lag()));
    }
  }

  private void minDuration(Place place, Job job, double least) {
    if (job.hasModes()) {
      faults.add(place, "a job with modes cannot be shortened", "add a shorter mode instead");
    } else if (faults.nonNegative(place, least) && least > job.modes().get(0).duration()) {
      faults.add(
          place,
          Numbers.exact(least)
              + " is above the duration, "
              + Numbers.exact(job.modes().get(0).duration()),
          "lower it, or raise the duration");
    }
  }

  private void mode(Place place, Job job, Mode mode) {
    faults.nonNegative(place.child("duration"), mode.duration());
    faults.nonNegative(place.child("cost"), mode.cost());
    mode.uses()
        .forEach(
            (name, used) -> use(place.child("uses").child(Words.printable(name)), job, name, used));
  }

  private void use(Place place, Job job, String name, double used) {
    Double capacity = instance.resources().get(name);
    if (capacity == null) {
      faults.add(
          place,
          Words.quote(name) + " is no resource",
          nearest(name, instance.resources().keySet())
              .orElse(
                  "add it to \"resources\", or pass --capacity "
                      + Words.printable(name)
                      + "=AMOUNT"));
    } else if (amount(place, name, used) && used > capacity) {
      faults.add(
          place,
          job
              + " uses "
              + Numbers.exact(used)
              + ", above the capacity of "
              + Numbers.exact(capacity),
          "use less, or raise the capacity");
    }
  }

  private boolean amount(Place place, String resource, double amount) {
    if (resource.equals(MACHINES) && amount != Math.rint(amount)) {
      faults.add(
          place,
          Numbers.exact(amount) + " is not a whole number",
          "machines are whole; use a whole number, or another name");
      return false;
    }
    return faults.nonNegative(place, amount);
  }

  private void rules() {
    Place all = Place.top("rules");
    List<Rule> rules = instance.rules();
    withinSize(all, rules.size(), MOST_RULES, "rules");
    for (int at = 0; at < rules.size(); at++) {
      Place place = all.item(at);
      withinSize(place, rules.get(at).alternatives().size(), MOST_ALTERNATIVES, "alternatives");
      Term.Reader checker = termChecker(place);
      for (Comparison comparison : rules.get(at).alternatives()) {
        comparison.left().read(checker);
        comparison.right().read(checker);
      }
    }
    withinSize(all, terms, MOST_TERMS, "terms in all");
  }

  private Term.Reader termChecker(Place place) {
    return new Term.Reader() {
      @Override
      public void unknown(double factor, Term.Unknown unknown) {
        number(factor);
        if (!(unknown instanceof Quantity quantity)) {
          faults.add(
              place, "a term is no Quantity", "use start, end, duration, cost, mode or makespan");
        } else if (quantity.kind() != Quantity.Kind.MAKESPAN
            && !index.containsKey(quantity.job())) {
          faults.add(
              place,
              Words.quote(quantity.job()) + " is no job's id",
              idOfName(quantity.job())
                  .or(() -> nearest(quantity.job(), index.keySet()))
                  .orElse("add that job, or change the rule"));
        }
      }

      @Override
      public void number(double value) {
        terms++;
        faults.nonNegative(place, Math.abs(value));
      }
    };
  }

  private void withinSize(Place place, int count, int most, String things) {
    if (count > most) {
      faults.add(place, count + " " + things + " are too many", "the limit is " + most);
    }
  }

  /** Summaries and reports show names, so a rule is easily written with one. */
  private Optional<String> idOfName(String name) {
    return faults.isFull()
        ? Optional.empty()
        : jobs.stream()
            .filter(job -> job.name().equals(name))
            .findFirst()
            .map(job -> "the job of that name has the id " + Words.quote(job.id()));
  }

  private Optional<String> nearest(String unknown, Set<String> known) {
    return faults.isFull()
        ? Optional.empty()
        : Words.nearest(unknown, known).map(name -> "did you mean " + Words.quote(name) + "?");
  }
}
