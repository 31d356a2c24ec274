package dev.taut.problem.unrelated;

import dev.taut.check.Decimals;
import dev.taut.check.Tolerance;
import dev.taut.document.Faults;
import dev.taut.document.Numbers;
import dev.taut.document.Place;
import dev.taut.document.Words;
import dev.taut.problem.unrelated.UnrelatedInstance.Job;
import java.math.BigDecimal;
import java.util.List;

/** The rules under which an instance has an optimum, and every time and cost fits a double. */
final class Validation {
  private static final double LARGEST_EXPONENT = 100;
  private static final double LARGEST_FACTOR = 1e50;
  private static final double LARGEST_POWER = 1e100;
  private static final String LEAST = "minResource";
  private static final String MOST = "maxResource";
  private static final String WHY_ABOVE_0 =
      "since with no resource one job on each machine would take for ever";

  /** Solvers tabulate every job on every machine that differs from the others. */
  private static final long MOST_PAIRS = 20_000_000;

  private final UnrelatedInstance instance;
  private final boolean linear;
  private final double exponent;
  private final Faults faults = new Faults();
  private double leastFactor = 1;
  private double greatestFactor = 1;

  Validation(UnrelatedInstance instance) {
    this.instance = instance;
    linear = instance.resource() == UnrelatedInstance.Resource.LINEAR;
    exponent = instance.exponent().orElse(1);
  }

  void run() {
    boolean sound = faults.machines(instance.machines());
    sound &= exponentIsSound();
    sound &= factorsAreSound();
    faults.ids(instance.jobs(), Job::id);
    sound = sound && measureFactors();
    boolean listed = false;
    for (int index = 0; index < instance.jobCount(); index++) {
      Job job = instance.jobs().get(index);
      boolean jobIsSound = fieldsAreSound(index, job) && sound;
      int columns = columns(job);
      listed |= columns > 1;
      for (int machine = 1; jobIsSound && machine <= columns; machine++) {
        jobIsSound = rangeIsSound(index, job, machine);
      }
    }
    if (sound && listed && (long) instance.machines() * instance.jobCount() > MOST_PAIRS) {
      refuse(
          Place.top("machines"),
          instance.machines()
              + " machines that differ are too many for "
              + instance.jobCount()
              + " jobs",
          "keep their product to " + MOST_PAIRS);
    }
    faults.raise();
  }

  private boolean exponentIsSound() {
    Place place = Place.top("exponent");
    return exponent > LARGEST_EXPONENT
        ? refuse(place, Numbers.exact(exponent) + " is too large", "use at most 100")
        : faults.positive(place, exponent);
  }

  private boolean factorsAreSound() {
    if (instance.positionFactors().isEmpty()) {
      return true;
    }
    Place place = Place.top("positionFactors");
    List<Double> factors = instance.positionFactors().get();
    if (instance.positionExponent().isPresent()) {
      return refuse(place, "positionExponent is given too", "keep one of the two");
    }
    if (factors.size() < instance.jobCount()) {
      return refuse(
          place,
          "it lists "
              + Words.count(factors.size(), "factor")
              + " for "
              + Words.count(instance.jobCount(), "job"),
          "list "
              + instance.jobCount()
              + ", since one machine may run every job, or use positionExponent");
    }
    boolean sound = true;
    for (int position = 0; position < factors.size(); position++) {
      sound &= faults.positive(place.item(position), factors.get(position));
    }
    return sound;
  }

  private boolean measureFactors() {
    leastFactor = instance.jobCount() == 0 ? 1 : instance.positionFactor(1);
    greatestFactor = leastFactor;
    for (int position = 2; position <= instance.jobCount(); position++) {
      double factor = instance.positionFactor(position);
      leastFactor = Math.min(leastFactor, factor);
      greatestFactor = Math.max(greatestFactor, factor);
    }
    double extreme = Math.max(greatestFactor, 1 / leastFactor);
    if (!(extreme <= LARGEST_FACTOR) || !Double.isFinite(instance.positionExponent().orElse(0))) {
      return refuse(
          Place.top("positionExponent"),
          Numbers.exact(instance.positionExponent().orElse(0))
              + " gives factors that are out of range",
          "use a number nearer to 0");
    }
    return linear
        || Math.pow(extreme, exponent) <= LARGEST_POWER
        || refuse(
            Place.top("exponent"),
            "a position factor to the power " + Numbers.exact(exponent) + " is out of range",
            "use a smaller exponent, or factors nearer to 1");
  }

  private boolean fieldsAreSound(int index, Job job) {
    String forLinear = linear ? "add it: a linear resource needs it" : "";
    String forConvex = linear ? "" : "a convex instance needs minResource above 0, " + WHY_ABOVE_0;
    boolean sound = fieldIsSound(index, "duration", job.duration(), "add it");
    sound &= fieldIsSound(index, "unitCost", job.unitCost(), "add it");
    sound &= fieldIsSound(index, "rate", job.rate(), forLinear);
    sound &= fieldIsSound(index, LEAST, job.minResource(), forConvex);
    sound &= fieldIsSound(index, MOST, job.maxResource(), forLinear);
    return sound;
  }

  private static int columns(Job job) {
    int resources = Math.max(job.minResource().size(), job.maxResource().size());
    int others = Math.max(job.duration().size(), job.unitCost().size());
    return Math.max(job.rate().size(), Math.max(resources, others));
  }

  /** The advice for a missing field is empty where the field is optional. */
  private boolean fieldIsSound(int index, String field, List<Double> given, String ifMissing) {
    Place place = Place.job(index, field);
    boolean needsResource = !linear && field.equals(LEAST);
    if (given.isEmpty()) {
      return ifMissing.isEmpty() || refuse(place, "it is missing", ifMissing);
    }
    if (given.size() > 1 && given.size() != instance.machines()) {
      return refuse(
          place,
          "it lists " + given.size() + " values for " + Words.count(instance.machines(), "machine"),
          "give one number, or a list with one per machine");
    }
    for (int at = 0; at < given.size(); at++) {
      // Millions of values pass here, so only one that may be wrong gets a place.
      if (!(given.get(at) >= Faults.MIN_POSITIVE && given.get(at) <= Faults.MAX_NUMBER)) {
        Place item = given.size() == 1 ? place : place.item(at);
        if (needsResource && given.get(at) <= 0) {
          return refuse(
              item,
              Numbers.exact(given.get(at)) + " is not above 0",
              "use a number above 0, " + WHY_ABOVE_0);
        }
        if (!faults.nonNegative(item, given.get(at))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean rangeIsSound(int index, Job job, int machine) {
    double duration = on(machine, job.duration(), 0);
    double least = on(machine, job.minResource(), 0);
    double most = on(machine, job.maxResource(), Double.POSITIVE_INFINITY);
    if (most < least) {
      return refuse(
          place(index, MOST, job.maxResource(), machine),
          Numbers.exact(most) + " is below the minResource of " + Numbers.exact(least),
          "raise it, or lower minResource");
    }
    if (linear) {
      double work = duration * leastFactor;
      double rate = on(machine, job.rate(), 0);
      // A job may be compressed to exactly 0, which a limit worked out in doubles can overshoot.
      return rate * most <= work + Math.min(Tolerance.time(0, work), 8 * Math.ulp(work))
          || product(rate, most).compareTo(product(duration, leastFactor)) <= 0
          || refuse(
              place(index, MOST, job.maxResource(), machine),
              Numbers.exact(most)
                  + " would make the duration negative on machine "
                  + machine
                  + ", where the job takes as little as "
                  + Numbers.brief(work)
                  + " and a unit saves "
                  + Numbers.exact(rate),
              "use at most " + Numbers.exact(work / rate));
    }
    if (duration > 0 && on(machine, job.unitCost(), 0) == 0 && Double.isInfinite(most)) {
      return refuse(
          place(index, "unitCost", job.unitCost(), machine),
          "0 makes an unlimited resource free, so no amount is best",
          "use a cost above 0, or add maxResource");
    }
    double longest = duration * Math.max(1, greatestFactor) / least;
    return Math.pow(longest, exponent) <= LARGEST_POWER
        || refuse(
            place(index, LEAST, job.minResource(), machine),
            Numbers.exact(least) + " lets the job take longer than 1e100",
            "raise it, or use a smaller exponent");
  }

  private static BigDecimal product(double a, double b) {
    return Decimals.of(a).multiply(Decimals.of(b));
  }

  private static double on(int machine, List<Double> given, double absent) {
    return given.isEmpty() ? absent : given.get(given.size() == 1 ? 0 : machine - 1);
  }

  private static Place place(int index, String field, List<Double> given, int machine) {
    Place place = Place.job(index, field);
    return given.size() > 1 ? place.item(machine - 1) : place;
  }

  private boolean refuse(Place place, String problem, String fix) {
    faults.add(place, problem, fix);
    return false;
  }
}
