/** What the finished runs say about the solvers. */
@NullMarked
package dev.taut.compare.statistics;

import org.jspecify.annotations.NullMarked;
