/** Pieces of a page that works offline and keeps users' text inert. */
@NullMarked
package dev.taut.report.html;

import org.jspecify.annotations.NullMarked;
