package dev.taut.document.table;

import dev.taut.document.table.Field.Kind;

/** The columns that several problems share, under their usual headers. */
public final class CommonFields {
  private static final String LENGTH = "duration|time|dur|days|weeks|hours|length";

  /** The headers for a job's length when nothing is spent on it. */
  public static final String NORMAL_LENGTH =
      "normal|norm|standard|regular|nominal|original " + LENGTH + ", duration|time normal, nt, tn";

  /** Its headers are in order of preference. */
  public static final Field ID =
      Field.of("id", Kind.TEXT)
          .called(
              "job|task|activity|act id|code, code, job|task|activity no|number|nr, activity, activities, task, tasks, job, jobs")
          .perhaps(
              "key, ref, label, wbs, job|task|activity name, name, no, nr, number, item, step, order, operation, description");

  public static final Field DURATION =
      Field.of("duration", Kind.TIME)
          .called(
              "run|running|processing|process|execution|exec|proc time, job|task|activity duration|time|length, durations, dur, elapsed raw")
          .perhaps(
              "time, length, wall|burst|elapsed time, elapsed, estimated|expected|planned|est duration|time|runtime, estimate, seconds, minutes, hours, days, weeks, months, p, pj")
          .required();

  public static final Field MIN_DURATION =
      Field.of("minDuration", Kind.TIME)
          .called(
              "min|minimum|minimal|shortest|crash|crashed|fastest|expedited "
                  + LENGTH
                  + ", min|minimum processing|run time, duration|time min|minimum|crash")
          .perhaps("min, minimum, crash, ct, tc");

  public static final Field MAX_DURATION =
      Field.of("maxDuration", Kind.TIME)
          .called(
              "max|maximum|maximal|longest "
                  + LENGTH
                  + ", max|maximum processing|run time, duration|time max|maximum")
          .perhaps("max, maximum");

  public static final Field RELEASE =
      Field.of("release", Kind.TIME)
          .called(
              "release|ready|arrival|submit|submission time|date|day|, released, released|ready|available at|from, available, window start|open, not before")
          .perhaps("earliest start|, earliest start time|date, opens, r, rj");

  public static final Field UNIT_COST =
      Field.of("unitCost", Kind.MONEY)
          .called(
              "cost|price|extra|premium per, crash|crashing|extra|additional|compression|reduction cost per, cost to crash per, unit price, unit cost|price per, |cost slope per, unit crash|compression cost, cost slope|rate, crash slope, crash cost slope|rate, slope, marginal cost");

  /** What a person reads in place of the id. */
  public static final String NAME_HEADERS =
      "(?:job|task|activity)?(?:name|description|title)|task|activity";

  private CommonFields() {}

  /** Returns whether the field is a price for each unit of time. */
  public static boolean isPerTime(Field field) {
    return field.name().equals(UNIT_COST.name()) || field.name().equals("lateCost");
  }
}
