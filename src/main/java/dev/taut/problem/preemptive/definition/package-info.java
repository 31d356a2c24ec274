/** What the preemptive problem is: its documents, checker, generator and budget axis. */
@NullMarked
package dev.taut.problem.preemptive.definition;

import org.jspecify.annotations.NullMarked;
