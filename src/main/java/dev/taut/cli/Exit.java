package dev.taut.cli;

import dev.taut.api.Status;

/** The exit codes. */
final class Exit {
  static final int OK = 0;
  static final int FAULT = 1;
  static final int BAD_INPUT = 2;
  static final int INFEASIBLE = 3;
  static final int UNKNOWN = 4;

  private Exit() {}

  static int of(Status status) {
    return switch (status) {
      case OPTIMAL, FEASIBLE -> OK;
      case INFEASIBLE -> INFEASIBLE;
      case UNKNOWN -> UNKNOWN;
    };
  }
}
