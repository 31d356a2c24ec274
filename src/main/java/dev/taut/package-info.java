/** Public API: the front door. Start at {@link dev.taut.Taut}. */
@NullMarked
package dev.taut;

import org.jspecify.annotations.NullMarked;
