/** Public API: what every problem shares. Options go in, and a result comes out. */
@NullMarked
package dev.taut.api;

import org.jspecify.annotations.NullMarked;
