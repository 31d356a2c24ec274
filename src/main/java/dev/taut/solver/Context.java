package dev.taut.solver;

import dev.taut.api.Schedule;
import dev.taut.check.CertificateData;
import dev.taut.check.Solution;
import dev.taut.document.Node;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A solver's view of the race. Each worker has its own; only an engine's may be shared among
 * threads.
 */
public interface Context {
  /**
   * Returns false when the solver must return. It may first block while others have the cores, so
   * call it every few milliseconds, and never while holding a lock. It costs a few field reads.
   */
  boolean proceed();

  /** Like {@link #proceed}, and counts one iteration against the user's limit. */
  boolean nextIteration();

  /** Returns this worker's index from 0. */
  int worker();

  /** Returns how many workers this solver has or, for an engine, how many threads it may use. */
  int workers();

  /** Returns a seed that differs from worker to worker. */
  long seed();

  /** Returns the time left. A search that steers by it does not repeat exactly. */
  double secondsLeft();

  /** Returns whether the run is limited by iterations, so that no search may steer by the time. */
  default boolean countsIterations() {
    return true;
  }

  /** Returns whether the user wants the whole claim certified, even if that takes longer. */
  default boolean wantsProof() {
    return false;
  }

  Parameters parameters();

  /** Proposes a schedule, and returns whether it is the best so far. Checking takes linear time. */
  boolean offer(Solution solution);

  default boolean offer(Schedule schedule) {
    return offer(Solution.of(schedule));
  }

  /** Returns the best checked objective of any solver, or positive infinity. Cheap. */
  double bestObjective();

  Optional<Solution> bestSolution();

  default Optional<Schedule> bestSchedule() {
    return bestSolution().map(Solution::schedule);
  }

  /** Returns the best bound of any solver. Cheap. */
  double bestBound();

  /** Returns the best certificate so far. */
  Optional<CertificateData> certificate();

  /** Proposes evidence for a bound or for infeasibility. The race recomputes what it proves. */
  void certify(String kind, Node.Obj evidence);

  /**
   * Claims, on the strength of a search, that no schedule has a lower objective. A search that has
   * ruled out everything better than the best schedule claims {@link #bestObjective}.
   */
  void claimBound(double bound);

  /** Claims, on the strength of a search, that there is no schedule. */
  void claimInfeasible(String reason);

  /** Leaves a remark on how this solver ended, such as "the 3e12 ways are out of reach". */
  void remark(String remark);

  /** Warns the user; the same text is shown once. */
  void warn(String warning);

  /**
   * Returns the one object of this type that all workers and solvers of this race and process
   * share. The supplier must be quick. Never wait for another worker: it may be paused.
   */
  <T> T shared(Class<T> type, Supplier<T> first);

  /** Implements {@link #shared} on a map. A supplier may itself ask for another shared object. */
  static <T> T sharedIn(Map<Class<?>, Object> objects, Class<T> type, Supplier<T> first) {
    synchronized (objects) {
      Object object = objects.get(type);
      if (object == null) {
        object = first.get();
        objects.put(type, object);
      }
      return type.cast(object);
    }
  }
}
