/** What the rest of Taut knows of a project: its document, options, solvers and generator. */
@NullMarked
package dev.taut.problem.project.definition;

import org.jspecify.annotations.NullMarked;
