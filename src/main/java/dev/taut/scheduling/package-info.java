/** Untrusted algorithms that several problems share. */
@NullMarked
package dev.taut.scheduling;

import org.jspecify.annotations.NullMarked;
