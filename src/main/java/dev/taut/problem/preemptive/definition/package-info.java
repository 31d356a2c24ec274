/** What the preemptive problem is: its documents, generator and budget axis. */
@NullMarked
package dev.taut.problem.preemptive.definition;

import org.jspecify.annotations.NullMarked;
