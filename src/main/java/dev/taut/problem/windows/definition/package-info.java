/** The problem's documents, checker and generator. */
@NullMarked
package dev.taut.problem.windows.definition;

import org.jspecify.annotations.NullMarked;
