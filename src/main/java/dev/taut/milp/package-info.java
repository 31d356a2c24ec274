/** Our linear model, written once for SCIP, GLOP, export and import. */
@NullMarked
package dev.taut.milp;

import org.jspecify.annotations.NullMarked;
