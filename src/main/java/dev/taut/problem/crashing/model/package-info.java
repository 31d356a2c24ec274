/** The problem as models for SCIP, CP-SAT and Choco. */
@NullMarked
package dev.taut.problem.crashing.model;

import org.jspecify.annotations.NullMarked;
