/** The cells of CSV files and workbooks, before anything is known of their meaning. */
@NullMarked
package dev.taut.io.grid;

import org.jspecify.annotations.NullMarked;
