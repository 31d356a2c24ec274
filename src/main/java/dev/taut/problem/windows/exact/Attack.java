package dev.taut.problem.windows.exact;

import dev.taut.problem.windows.search.Part;
import java.util.function.BooleanSupplier;

/** One way to close a part, taken a step at a time by whichever worker is free. */
interface Attack {
  Part part();

  /** Returns the work done so far, weighted by how little hope there is in it. */
  double spent();

  /** Returns its place in the queue: the attack with the lowest goes next. */
  default double turn() {
    return spent();
  }

  /**
   * Does a little work, and passes what it finds to the part.
   *
   * @param openParts how many parts share the memory
   * @return false if it can do no more
   */
  boolean step(int openParts, BooleanSupplier proceed);
}
