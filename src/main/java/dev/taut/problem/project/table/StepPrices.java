package dev.taut.problem.project.table;

import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import dev.taut.document.table.Field;
import dev.taut.document.table.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A price for each further day saved, as a mode for each number of days. */
final class StepPrices {
  static final List<Field> FIELDS =
      IntStream.rangeClosed(1, 10).mapToObj(StepPrices::field).toList();

  private final Table table;
  private final List<double[]> prices;
  private final BigDecimal saved;

  StepPrices(Table table) {
    this.table = table;
    prices = FIELDS.stream().takeWhile(table::has).map(table::numbers).toList();
    // "1st week" saves five days of a table in days.
    saved =
        BigDecimal.valueOf(
            Stream.of("day", "week", "hour")
                .filter(
                    unit ->
                        !table.unit().isEmpty()
                            && table.isHeaded(FIELDS.get(0), ".*" + unit + ".*"))
                .findFirst()
                .map(unit -> table.week().convert(1, unit + "s", table.unit()))
                .orElse(1.0));
  }

  private static Field field(int step) {
    String word =
        "first second third fourth fifth sixth seventh eighth ninth tenth".split(" ", -1)[step - 1];
    String ordinal = word + "|" + step + word.substring(word.length() - 2);
    return Field.of("price" + step, Field.Kind.MONEY)
        .called(
            "|cost|crashcost|costof|costfor "
                + ordinal
                + " day|week|hour|period |cost|saved, crash|cost|crashcost day|week "
                + step)
        .telling();
  }

  /** Returns false if the row has no such price. */
  boolean addModes(ObjBuilder job, int row, double duration, double mostSaved) {
    List<Node> modes = new ArrayList<>(List.of(Node.object().put("duration", duration).build()));
    BigDecimal cost = BigDecimal.ZERO;
    for (int step = 0; step < prices.size(); step++) {
      double price = prices.get(step)[row];
      BigDecimal total = saved.multiply(BigDecimal.valueOf(step + 1L));
      if (!Double.isNaN(price) && step > 0 && Double.isNaN(prices.get(step - 1)[row])) {
        table.fault(
            row,
            FIELDS.get(step),
            "there is a price here, but none for the step before",
            "fill that in, or clear this cell");
      } else if (!Double.isNaN(price) && total.doubleValue() <= mostSaved) {
        cost = cost.add(BigDecimal.valueOf(price));
        modes.add(
            Node.object()
                .put("duration", BigDecimal.valueOf(duration).subtract(total).doubleValue())
                .put("cost", cost.doubleValue())
                .build());
      }
    }
    if (modes.size() > 1) {
      job.put("modes", new Node.Arr(modes));
    }
    return modes.size() > 1;
  }
}
