package dev.taut.compare.folder;

import java.time.Instant;

/**
 * A run that is saved in the folder.
 *
 * @param resultBytes the size of its result's file, or 0 where it broke off without one
 */
public record FinishedRun(
    RunKey key, Figures figures, Platform platform, Instant endedAt, long resultBytes) {}
