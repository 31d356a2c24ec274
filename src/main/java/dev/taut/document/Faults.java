package dev.taut.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Gathers an input's faults, so that the user sees the first several together. */
public final class Faults {
  public static final int MAX_JOBS = 2_000_000;
  public static final int MAX_MACHINES = 1_000_000;
  public static final double MAX_NUMBER = 1e12;
  public static final double MIN_POSITIVE = 1e-9;
  private static final int SHOWN = 10;

  private final List<Fault> faults = new ArrayList<>();
  private final LostDigits lostDigits = new LostDigits();
  private int total;

  /** Returns where a reader notes its numbers, which only the whole input can show to be faults. */
  public LostDigits lostDigits() {
    return lostDigits;
  }

  /** Returns one fault, to be thrown. */
  public static FaultsException one(Place place, String problem, String fix) {
    return new FaultsException(List.of(new Fault(place, problem, fix)), 1);
  }

  public void add(Place place, String problem, String fix) {
    total++;
    if (!isFull()) {
      faults.add(new Fault(place, problem, fix));
    }
  }

  /** Returns whether further faults are only counted, so that a costly message is wasted. */
  public boolean isFull() {
    return faults.size() >= SHOWN;
  }

  public boolean isEmpty() {
    return total == 0;
  }

  /** Throws what was gathered, if anything. */
  public void raise() {
    if (total > 0) {
      throw new FaultsException(faults, total);
    }
  }

  /** Returns what the next step builds, or throws what was gathered together with its faults. */
  public <T> T raiseWith(Supplier<T> next) {
    T built;
    try {
      built = next.get();
    } catch (FaultsException found) {
      if (!isEmpty()) {
        addUnrelated(found);
        raise();
      }
      throw found;
    }
    raise();
    return built;
  }

  /** Checks a time, cost or amount that may be 0, and returns whether it is sound. */
  public boolean nonNegative(Place place, double value) {
    if (value < 0) {
      add(place, Numbers.exact(value) + " is negative", "use 0 or more");
      return false;
    }
    return value == 0 || withinLimits(place, value);
  }

  /** Checks a number that must be above 0, and returns whether it is sound. */
  public boolean positive(Place place, double value) {
    if (value <= 0) {
      add(place, Numbers.exact(value) + " is not above 0", "use a number above 0");
      return false;
    }
    return withinLimits(place, value);
  }

  /** Checks the instance's {@code machines}, and returns whether it is sound. */
  public boolean machines(int machines) {
    boolean sound = machines >= 1 && machines <= MAX_MACHINES;
    if (!sound) {
      add(Place.top("machines"), machines + " is out of range", "use 1 to " + MAX_MACHINES);
    }
    return sound;
  }

  /** Checks the number of jobs and their ids, and returns the index of each id. */
  public <J> Map<String, Integer> ids(List<J> jobs, Function<J, String> idOf) {
    if (jobs.isEmpty()) {
      add(Place.top("jobs"), "there are no jobs", "list at least one");
    } else if (jobs.size() > MAX_JOBS) {
      add(Place.top("jobs"), jobs.size() + " jobs are too many", "the limit is " + MAX_JOBS);
    }
    Map<String, Integer> index = new HashMap<>(2 * jobs.size());
    for (int job = 0; job < jobs.size(); job++) {
      String id = idOf.apply(jobs.get(job));
      if (id.isBlank()) {
        add(Place.job(job, "id"), "the id is empty", "give every job an id");
      } else if (index.putIfAbsent(id, job) != null) {
        add(
            Place.job(job, "id"),
            Words.quote(id) + " is an earlier job's id too",
            "give each job its own");
      }
    }
    return index;
  }

  private boolean withinLimits(Place place, double value) {
    if (Double.isNaN(value)) {
      add(place, "NaN is not a number", "give a number");
    } else if (value > MAX_NUMBER) {
      add(place, Numbers.exact(value) + " is above the limit of 1e12", "use a larger unit");
    } else if (value < MIN_POSITIVE) {
      add(place, Numbers.exact(value) + " is below the limit of 1e-9", "use a smaller unit");
    } else {
      return true;
    }
    return false;
  }

  /** Adds later faults, but for those that may only follow from a value that was unreadable. */
  private void addUnrelated(FaultsException later) {
    if (isFull()
        || faults.stream()
            .anyMatch(fault -> fault.place().job() < 0 || fault.place().field().equals("id"))) {
      return;
    }
    Set<Integer> spoiled = new HashSet<>();
    faults.forEach(fault -> spoiled.add(fault.place().job()));
    for (Fault fault : later.faults()) {
      if (!spoiled.contains(fault.place().job())) {
        add(fault.place(), fault.problem(), fault.fix());
      }
    }
    total += later.total() - later.faults().size();
    faults.sort(Comparator.comparingInt(fault -> fault.place().job()));
  }
}
