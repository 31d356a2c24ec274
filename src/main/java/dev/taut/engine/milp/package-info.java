/** Our linear model, written once for SCIP, GLOP, export and import. */
@NullMarked
package dev.taut.engine.milp;

import org.jspecify.annotations.NullMarked;
