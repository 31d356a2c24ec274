package dev.taut.api;

/**
 * Work taken off a job in the {@code preemptive} problem.
 *
 * @param job the job's id
 * @param time the release date at which the budget is spent
 * @param amount the work taken off
 */
public record Cut(String job, double time, double amount) {}
