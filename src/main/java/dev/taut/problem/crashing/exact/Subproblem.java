package dev.taut.problem.crashing.exact;

import dev.taut.problem.crashing.bound.Windows;
import org.jspecify.annotations.Nullable;

/**
 * A part of the search space, with what its parent learned. Siblings share the arrays.
 *
 * @param windows where the events may fall
 * @param bound a lower bound on its schedules
 * @param heritage the parent's prices and columns
 * @param split the split that made it
 * @param later whether it is the split's later side
 * @param trace where its fate is recorded, while there is room for a proof
 */
record Subproblem(
    Windows windows,
    double bound,
    Heritage heritage,
    Branching.Split split,
    boolean later,
    @Nullable Trace trace) {}
