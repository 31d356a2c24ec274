/** The crashing problem as a table. */
@NullMarked
package dev.taut.problem.crashing.table;

import org.jspecify.annotations.NullMarked;
