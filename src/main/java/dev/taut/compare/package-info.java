/** Runs instances against solvers and seeds, on one machine or on Slurm. */
@NullMarked
package dev.taut.compare;

import org.jspecify.annotations.NullMarked;
