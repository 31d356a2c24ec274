package dev.taut.scheduling;

/** A current solution and its moves. A move is any number that the neighbourhood can decode. */
public interface Neighbourhood {
  /** Returns the current solution's cost. */
  double cost();

  /** Shows the search each move that it should weigh. A long scan polls the context. */
  void scan(TabuSearch search);

  /** Makes the move, and forbids what would undo it. */
  void apply(long move, TabuList tabu);

  /** Called when the current solution is the best that this search has seen. */
  void improved();

  /**
   * Called when no move is allowed or patience has run out.
   *
   * @return true after jumping elsewhere, or false to end the search
   */
  default boolean escape() {
    return false;
  }
}
