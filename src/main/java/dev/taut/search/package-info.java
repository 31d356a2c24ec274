/** The tabu loop and its memory, shared by every problem. */
@NullMarked
package dev.taut.search;

import org.jspecify.annotations.NullMarked;
