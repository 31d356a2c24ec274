/** The problem as the rest of Taut sees it: documents, checker and generator. */
@NullMarked
package dev.taut.problem.multiprocessor.definition;

import org.jspecify.annotations.NullMarked;
