/** Public API: terms, comparisons and rules, for a project and for our own linear models. */
@NullMarked
package dev.taut.model;

import org.jspecify.annotations.NullMarked;
