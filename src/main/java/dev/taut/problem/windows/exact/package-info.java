/** Branch and bound: on nested pairs, and over the sets of jobs done. */
@NullMarked
package dev.taut.problem.windows.exact;

import org.jspecify.annotations.NullMarked;
