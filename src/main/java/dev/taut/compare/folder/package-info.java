/** The folder that a comparison is kept in, whose format every later release must open. */
@NullMarked
package dev.taut.compare.folder;

import org.jspecify.annotations.NullMarked;
