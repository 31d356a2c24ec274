/** What a job costs in a place, and the best schedule for given job counts. */
@NullMarked
package dev.taut.problem.unrelated.assignment;

import org.jspecify.annotations.NullMarked;
