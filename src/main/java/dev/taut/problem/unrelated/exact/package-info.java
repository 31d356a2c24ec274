/** Enumeration of the job counts, and branch and bound on them. */
@NullMarked
package dev.taut.problem.unrelated.exact;

import org.jspecify.annotations.NullMarked;
