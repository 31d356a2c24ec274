/** The problem as Taut sees it: documents, the checker and the generator. */
@NullMarked
package dev.taut.problem.unrelated.definition;

import org.jspecify.annotations.NullMarked;
