package dev.taut.problem.project;

/**
 * A job's link from a predecessor: the predecessor's start or finish, plus the lag, is at most the
 * job's start or finish.
 *
 * @param job the predecessor's id
 * @param type which two events are linked
 * @param lag the least time between them, which may be negative
 */
public record Link(String job, Type type, double lag) {
  /** The predecessor's event, then the job's: S is a start and F a finish. */
  public enum Type {
    /** Finish to start. */
    FS,
    /** Start to start. */
    SS,
    /** Finish to finish. */
    FF,
    /** Start to finish. */
    SF
  }
}
