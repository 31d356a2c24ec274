package dev.taut.problem.unrelated;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A job of an {@link UnrelatedInstance}. Each field holds one number for all machines, or one per
 * machine. It is immutable: a method that sets a field returns a new job.
 */
@SuppressWarnings("EnumOrdinal") // Millions of values are read by field, and no ordinal escapes.
public final class UnrelatedJob {
  /** A job's numeric fields. */
  public enum Field {
    /** The time that the job takes before its position and resource count. */
    DURATION("duration"),
    /** The cost of a unit of resource. */
    UNIT_COST("unitCost"),
    /** The time that a unit of a linear resource saves. */
    RATE("rate"),
    /** The least resource: above 0 for a convex one, and 0 by default for a linear one. */
    MIN_RESOURCE("minResource"),
    /** The most resource; a convex one has no limit by default. */
    MAX_RESOURCE("maxResource");

    private final String key;

    Field(String key) {
      this.key = key;
    }

    /** Returns the field's name in files. */
    public String key() {
      return key;
    }
  }

  private final String id;
  private final double[][] values;

  private UnrelatedJob(String id, double[][] values) {
    this.id = id;
    this.values = values;
  }

  /** Returns a job with this id and no fields yet. */
  public static UnrelatedJob of(String id) {
    return new UnrelatedJob(Objects.requireNonNull(id, "id"), new double[Field.values().length][0]);
  }

  /** Returns this job with a {@link Field#DURATION}, which every job needs. */
  public UnrelatedJob duration(double... values) {
    return with(Field.DURATION, values);
  }

  /** Returns this job with a {@link Field#UNIT_COST}, which every job needs. */
  public UnrelatedJob unitCost(double... values) {
    return with(Field.UNIT_COST, values);
  }

  /** Returns this job with a {@link Field#RATE}, which a linear resource needs. */
  public UnrelatedJob rate(double... values) {
    return with(Field.RATE, values);
  }

  /** Returns this job with a {@link Field#MIN_RESOURCE}, which a convex resource needs. */
  public UnrelatedJob minResource(double... values) {
    return with(Field.MIN_RESOURCE, values);
  }

  /** Returns this job with a {@link Field#MAX_RESOURCE}, which a linear resource needs. */
  public UnrelatedJob maxResource(double... values) {
    return with(Field.MAX_RESOURCE, values);
  }

  /** Returns this job with one number, one per machine, or none at all in a field. */
  public UnrelatedJob with(Field field, double... numbers) {
    double[][] changed = values.clone();
    changed[field.ordinal()] = new double[numbers.length];
    // Adding 0 turns -0 into 0, which files cannot tell apart.
    Arrays.setAll(changed[field.ordinal()], at -> numbers[at] + 0.0);
    return new UnrelatedJob(id, changed);
  }

  /** Returns the job's id. */
  public String id() {
    return id;
  }

  /** Returns a copy of a field as it was given: empty, one number, or one per machine. */
  public double[] given(Field field) {
    return values[field.ordinal()].clone();
  }

  /**
   * Returns a field's value on a machine, numbered from 1. A field that was not given is 0, but for
   * {@link Field#MAX_RESOURCE}, which is infinite.
   */
  public double value(Field field, int machine) {
    double[] given = values[field.ordinal()];
    if (given.length == 0) {
      return field == Field.MAX_RESOURCE ? Double.POSITIVE_INFINITY : 0;
    }
    return given[given.length == 1 ? 0 : machine - 1];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof UnrelatedJob that
        && id.equals(that.id)
        && Arrays.deepEquals(values, that.values);
  }

  @Override
  public int hashCode() {
    return 31 * id.hashCode() + Arrays.deepHashCode(values);
  }

  @Override
  public String toString() {
    return id + Arrays.deepToString(values);
  }
}
