/** The problem on the shared spine: documents, checker, generator and trade-off axis. */
@NullMarked
package dev.taut.problem.crashing.definition;

import org.jspecify.annotations.NullMarked;
