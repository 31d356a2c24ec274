/** Named portfolios and limits, read from JSON. */
@NullMarked
package dev.taut.config;

import org.jspecify.annotations.NullMarked;
