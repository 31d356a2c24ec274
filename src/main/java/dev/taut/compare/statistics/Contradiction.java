package dev.taut.compare.statistics;

import dev.taut.compare.folder.FinishedRun;

/**
 * Two runs on one instance that cannot both be right. Every schedule has been checked, so the claim
 * is the one at fault.
 *
 * @param claim a run with a bound above the other's objective, or that found no schedule possible
 * @param witness the run with the best schedule
 */
public record Contradiction(FinishedRun claim, FinishedRun witness) {}
