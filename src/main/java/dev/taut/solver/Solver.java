package dev.taut.solver;

import dev.taut.api.Instance;
import java.util.List;
import java.util.Optional;

/**
 * One way to attack a problem. It only proposes: the race checks what it offers. An object holds no
 * state, and is cheap to make.
 */
public interface Solver<I extends Instance> {
  /** Whose code does the work, and where. */
  enum Kind {
    /** Ours: counts iterations, and repeats exactly from a seed. */
    OWN,
    /** A library that is safe to run on one of our threads. */
    LIBRARY,
    /** A native engine, which runs in a child process. */
    ENGINE
  }

  String name();

  /** Returns one line for {@code taut solvers}. */
  String description();

  default Kind kind() {
    return Kind.OWN;
  }

  /** Returns why it cannot take this instance, even when asked for by name. */
  default Optional<String> obstacle(I instance) {
    return Optional.empty();
  }

  /**
   * Returns its weight in the default race: processor time is shared in proportion among the
   * solvers that have not ended. 0 leaves it out. A main search has 1.
   */
  default double share(I instance) {
    return 1;
  }

  /**
   * Returns whether it can use more than one thread. The race then calls {@link #solve} on every
   * thread, each as one worker; an engine is called once, and told how many it has.
   */
  default boolean parallel() {
    return false;
  }

  /** Returns the settings that a config may give it. */
  default List<Parameter> parameters() {
    return List.of();
  }

  /** Works until it has nothing left to do, or the context says to stop. */
  void solve(I instance, Context context);
}
