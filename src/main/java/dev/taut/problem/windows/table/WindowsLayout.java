package dev.taut.problem.windows.table;

import dev.taut.document.Draft;
import dev.taut.document.table.CommonFields;
import dev.taut.document.table.Field;
import dev.taut.document.table.Table;
import dev.taut.document.table.TableLayout;
import java.util.List;

/** A row is a job's window, its workload, and any limits on its duration. */
public final class WindowsLayout implements TableLayout {
  private static final Field DUE =
      Field.of("due", Field.Kind.TIME)
          .called("due date|time|day|by|at, deadline, window end|close, finish by")
          .perhaps("latest finish|end|, latest finish|end time|date, closes, d, dj")
          .required()
          .telling();
  private static final Field WORKLOAD =
      Field.of("workload", Field.Kind.NUMBER)
          .called("work, load, work content|amount, amount of work")
          .perhaps("effort, cycles, volume, w, wj")
          .required()
          .telling();

  @Override
  public List<Field> fields() {
    return List.of(
        CommonFields.RELEASE.required(),
        DUE,
        WORKLOAD,
        CommonFields.MIN_DURATION,
        CommonFields.MAX_DURATION);
  }

  @Override
  public Draft read(Table table) {
    if (!table.has(CommonFields.MIN_DURATION)) {
      table.ruleOut(CommonFields.MIN_DURATION, "min", "least", "short");
    }
    if (!table.has(CommonFields.MAX_DURATION)) {
      table.ruleOut(CommonFields.MAX_DURATION, "max", "most", "long");
    }
    return TableLayout.super.read(table);
  }
}
