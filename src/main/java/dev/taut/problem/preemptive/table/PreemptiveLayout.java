package dev.taut.problem.preemptive.table;

import dev.taut.document.Draft;
import dev.taut.table.CommonFields;
import dev.taut.table.Field;
import dev.taut.table.Table;
import dev.taut.table.TableLayout;
import java.util.List;
import java.util.Set;

/** A row is a job's duration, and perhaps its release, its least duration and the cost of a cut. */
public final class PreemptiveLayout implements TableLayout {
  private static final List<Field> FIELDS =
      List.of(
          CommonFields.DURATION.called(CommonFields.NORMAL_LENGTH),
          CommonFields.RELEASE,
          CommonFields.MIN_DURATION,
          CommonFields.UNIT_COST.called("cut cost per, cut cost"));

  @Override
  public List<Field> fields() {
    return FIELDS;
  }

  @Override
  public Set<String> options() {
    return Set.of("machines", "budgets", "mode");
  }

  @Override
  public Draft read(Table table) {
    if (table.given("budgets").isPresent() && !table.has(CommonFields.UNIT_COST)) {
      table.ruleOut(CommonFields.UNIT_COST, "cost", "price");
    }
    return TableLayout.super.read(table);
  }
}
