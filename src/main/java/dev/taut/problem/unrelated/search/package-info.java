/** The first schedule, and tabu search on the job counts. */
@NullMarked
package dev.taut.problem.unrelated.search;

import org.jspecify.annotations.NullMarked;
