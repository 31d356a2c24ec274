package dev.taut.io.table;

import dev.taut.document.table.WorkingWeek;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the user said about a table.
 *
 * @param problem the problem, where the headers are not to decide it
 * @param sheet the workbook's sheet
 * @param columns a header for each field that the user maps; an empty one means no column
 * @param decimal the decimal mark, where the numbers are not to decide it
 * @param flags the texts of the flags that give the instance's own values
 * @param dateOrder how dates are written, where they leave it open
 * @param week what converts hours, days and weeks
 */
public record TableOptions(
    Optional<String> problem,
    Optional<String> sheet,
    Map<String, String> columns,
    Optional<DecimalMark> decimal,
    Map<String, List<String>> flags,
    Optional<DateOrder> dateOrder,
    WorkingWeek week) {}
