/** A file's bytes and text, within the limits on size. */
@NullMarked
package dev.taut.source;

import org.jspecify.annotations.NullMarked;
