/** Heuristics: the paper's and ours. */
@NullMarked
package dev.taut.problem.crashing.search;

import org.jspecify.annotations.NullMarked;
