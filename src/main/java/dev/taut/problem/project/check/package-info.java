/** Trusted: a project in whole numbers, the rules of its schedules, and its rechecks. */
@NullMarked
package dev.taut.problem.project.check;

import org.jspecify.annotations.NullMarked;
