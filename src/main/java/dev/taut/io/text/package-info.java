/**
 * The benchmark formats made of lines of numbers: strip packing, P||Cmax, cluster logs and task
 * graphs.
 */
@NullMarked
package dev.taut.io.text;

import org.jspecify.annotations.NullMarked;
