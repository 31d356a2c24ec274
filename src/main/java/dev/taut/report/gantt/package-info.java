/** A schedule as Gantt charts and a table, which scripts draw from data in the page. */
@NullMarked
package dev.taut.report.gantt;

import org.jspecify.annotations.NullMarked;
