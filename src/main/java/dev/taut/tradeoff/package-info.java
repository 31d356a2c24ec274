/** The objective against a limit, such as cost against deadline, with a bound at each point. */
@NullMarked
package dev.taut.tradeoff;

import org.jspecify.annotations.NullMarked;
