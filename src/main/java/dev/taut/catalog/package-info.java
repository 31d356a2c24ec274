/** The list of problems. */
@NullMarked
package dev.taut.catalog;

import org.jspecify.annotations.NullMarked;
