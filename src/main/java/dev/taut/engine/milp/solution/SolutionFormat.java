package dev.taut.engine.milp.solution;

import dev.taut.check.Rejection;
import dev.taut.document.Words;
import java.util.List;

/** One way in which a solver writes a solution. */
interface SolutionFormat {
  /** Returns whether the file looks like this format. It has at least one line. */
  boolean recognises(List<Line> lines);

  /**
   * Reads the file.
   *
   * @throws Rejection if it is broken, or says that there is no solution
   */
  Listing read(List<Line> lines);

  /** Returns the rejection of a file in which the solver reports no solution. */
  static Rejection none(String solver, String status) {
    return new Rejection("it holds no solution: " + solver + " reports " + Words.quote(status));
  }

  /** Returns the rejection of a file that stops before the given part. */
  static Rejection cutShort(String missing) {
    return new Rejection("it ends before " + missing + "; was it copied whole?");
  }
}
