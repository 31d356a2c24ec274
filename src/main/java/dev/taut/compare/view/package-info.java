/** A comparison as tables, a CSV file and a page. */
@NullMarked
package dev.taut.compare.view;

import org.jspecify.annotations.NullMarked;
