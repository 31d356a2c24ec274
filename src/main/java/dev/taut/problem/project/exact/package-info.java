/**
 * Lazy clause generation: a constraint solver that explains each failure, and learns the
 * explanation as a nogood. The nogoods are a proof that the trusted code can replay.
 */
@NullMarked
package dev.taut.problem.project.exact;

import org.jspecify.annotations.NullMarked;
