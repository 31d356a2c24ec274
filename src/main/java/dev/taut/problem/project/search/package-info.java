/**
 * Searches for good schedules of a project. They work on activity lists: an order of the jobs, with
 * a mode and a duration for each, which a decoder turns into times.
 */
@NullMarked
package dev.taut.problem.project.search;

import org.jspecify.annotations.NullMarked;
