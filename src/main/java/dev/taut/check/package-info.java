/**
 * Trusted, and shared by every problem: exact decimals, outward rounding, the tolerances, the gap,
 * and the verdict on a whole result. Searches may call this code; it never calls them.
 */
@NullMarked
package dev.taut.check;

import org.jspecify.annotations.NullMarked;
