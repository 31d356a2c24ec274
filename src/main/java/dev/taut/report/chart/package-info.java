/** Line charts as inline SVG. */
@NullMarked
package dev.taut.report.chart;

import org.jspecify.annotations.NullMarked;
