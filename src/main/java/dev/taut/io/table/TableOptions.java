package dev.taut.io.table;

import dev.taut.document.Node;
import java.util.Map;
import java.util.Optional;

/**
 * What the user said about a table.
 *
 * @param problem the problem, where the headers are not to decide it
 * @param sheet the workbook's sheet
 * @param columns a header for each field that the user maps; an empty one means no column
 * @param decimal the decimal mark, where the numbers are not to decide it
 * @param values the instance's own values that options give
 */
public record TableOptions(
    Optional<String> problem,
    Optional<String> sheet,
    Map<String, String> columns,
    Optional<DecimalMark> decimal,
    Node.Obj values) {}
