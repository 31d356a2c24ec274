/** Public API: the general problem, with resources, links, dates, modes, costs and rules. */
@NullMarked
package dev.taut.problem.project;

import org.jspecify.annotations.NullMarked;
