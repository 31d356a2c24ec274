package dev.taut.api;

/** Evidence from which a bound can be recomputed with no solver. Only Taut implements it. */
public interface Certificate {
  /** Returns the name of the argument that the evidence is for. */
  String kind();

  /** Returns the bound that the evidence proves: positive infinity if it proves infeasibility. */
  double bound();
}
