/** Finds the header and the jobs in a grid of cells, and reads them as a problem's layout asks. */
@NullMarked
package dev.taut.io.table;

import org.jspecify.annotations.NullMarked;
