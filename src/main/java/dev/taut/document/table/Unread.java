package dev.taut.document.table;

import java.util.List;

/**
 * A column that holds no field, and may still change what the others mean.
 *
 * @param name what a message calls it
 * @param cells one for each row
 */
public record Unread(String name, List<String> cells) {}
