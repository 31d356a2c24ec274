/** The multiprocessor problem as a table. */
@NullMarked
package dev.taut.problem.multiprocessor.table;

import org.jspecify.annotations.NullMarked;
