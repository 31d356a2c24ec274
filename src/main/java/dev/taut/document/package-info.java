/** The tree that every reader makes and every writer takes, and the faults found in it. */
@NullMarked
package dev.taut.document;

import org.jspecify.annotations.NullMarked;
