/** Files that are checked before the work and replaced only when complete. */
@NullMarked
package dev.taut.output;

import org.jspecify.annotations.NullMarked;
