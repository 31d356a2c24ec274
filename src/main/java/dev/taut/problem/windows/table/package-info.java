/** The windows problem as a table. */
@NullMarked
package dev.taut.problem.windows.table;

import org.jspecify.annotations.NullMarked;
