package dev.taut.document;

/**
 * Where a value stands in a document. A table's reader turns it into a row and a column.
 *
 * @param job the job's index from 0, or -1 outside the jobs
 * @param field the path below that, such as {@code size} or {@code budgets[2].time}; may be empty
 */
public record Place(int job, String field) {
  public static Place top(String field) {
    return new Place(-1, field);
  }

  public static Place job(int job, String field) {
    return new Place(job, field);
  }

  public Place child(String name) {
    return new Place(job, field.isEmpty() ? name : field + "." + name);
  }

  public Place item(int index) {
    return new Place(job, field + "[" + index + "]");
  }

  /** Returns the JSON path. */
  public String path() {
    if (job < 0) {
      return field.isEmpty() ? "the document" : field;
    }
    return "jobs[" + job + "]" + (field.isEmpty() ? "" : "." + field);
  }
}
