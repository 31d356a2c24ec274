/** The best order so far, and the heuristics that improve it. */
@NullMarked
package dev.taut.problem.windows.search;

import org.jspecify.annotations.NullMarked;
