/** The linear model. */
@NullMarked
package dev.taut.problem.unrelated.model;

import org.jspecify.annotations.NullMarked;
