/** The command line. */
@NullMarked
package dev.taut.cli;

import org.jspecify.annotations.NullMarked;
