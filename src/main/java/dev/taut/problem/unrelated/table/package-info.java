/** The unrelated problem as a table. */
@NullMarked
package dev.taut.problem.unrelated.table;

import org.jspecify.annotations.NullMarked;
