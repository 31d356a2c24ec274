package dev.taut.document;

import java.util.List;

/**
 * A task or a summary as its file has it.
 *
 * @param id its job's id, unless it is a summary
 * @param name its name
 * @param level its depth in the outline, from 1
 * @param isSummary whether it only gathers the deeper rows that follow it
 * @param ties the links that lead to it, which may come from summaries
 * @param start the time at which the file has it start, or NaN
 * @param done the share of it that is done
 */
public record PlanRow(
    String id,
    String name,
    int level,
    boolean isSummary,
    List<Tie> ties,
    double start,
    double done) {}
