package dev.taut.model;

/**
 * Something that a project's schedule decides, as a term for rules. Import the methods statically:
 *
 * <pre>{@code
 * Rule soonAfter = end("dig").plus(5).atLeast(start("pour"));
 * }</pre>
 *
 * @param kind what is measured
 * @param job the id of the job that it is measured on; empty for the makespan
 */
public record Quantity(Kind kind, String job) implements Term.Unknown {
  /** What is measured. */
  public enum Kind {
    /** When the job starts. */
    START,
    /** When the job ends. */
    END,
    /** How long the job takes. */
    DURATION,
    /** What the job costs, lateness included. */
    COST,
    /** The number of the job's mode, from 1. */
    MODE,
    /** When the last job ends. */
    MAKESPAN
  }

  /** Returns when the job starts. */
  public static Quantity start(String job) {
    return new Quantity(Kind.START, job);
  }

  /** Returns when the job ends. */
  public static Quantity end(String job) {
    return new Quantity(Kind.END, job);
  }

  /** Returns how long the job takes. */
  public static Quantity duration(String job) {
    return new Quantity(Kind.DURATION, job);
  }

  /** Returns what the job costs, lateness included. */
  public static Quantity cost(String job) {
    return new Quantity(Kind.COST, job);
  }

  /** Returns the number of the job's mode, from 1; it is 1 for a job with no modes. */
  public static Quantity mode(String job) {
    return new Quantity(Kind.MODE, job);
  }

  /** Returns when the last job ends. */
  public static Quantity makespan() {
    return new Quantity(Kind.MAKESPAN, "");
  }

  /** Returns it as a rule's text spells it. */
  @Override
  public String toString() {
    return RuleText.of(this);
  }
}
