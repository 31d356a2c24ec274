package dev.taut.problem.unrelated.check;

import dev.taut.problem.unrelated.UnrelatedInstance.Job;
import java.util.List;

/** A job's numeric fields, for code that treats them alike. */
public enum JobField {
  DURATION("duration"),
  UNIT_COST("unitCost"),
  RATE("rate"),
  MIN_RESOURCE("minResource"),
  MAX_RESOURCE("maxResource");

  private final String key;

  JobField(String key) {
    this.key = key;
  }

  /** The field's name in files. */
  public String key() {
    return key;
  }

  /** The field as it was given: empty, one number, or one per machine. */
  public List<Double> given(Job job) {
    return switch (this) {
      case DURATION -> job.duration();
      case UNIT_COST -> job.unitCost();
      case RATE -> job.rate();
      case MIN_RESOURCE -> job.minResource();
      case MAX_RESOURCE -> job.maxResource();
    };
  }

  /** The value on a machine, from 1. Absent, the most resource is infinite and the rest are 0. */
  public double of(Job job, int machine) {
    List<Double> given = given(job);
    if (given.isEmpty()) {
      return this == MAX_RESOURCE ? Double.POSITIVE_INFINITY : 0;
    }
    return given.get(given.size() == 1 ? 0 : machine - 1);
  }
}
