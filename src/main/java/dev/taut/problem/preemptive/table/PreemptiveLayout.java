package dev.taut.problem.preemptive.table;

import dev.taut.document.Draft;
import dev.taut.document.table.CommonFields;
import dev.taut.document.table.Field;
import dev.taut.document.table.Table;
import dev.taut.document.table.TableLayout;
import dev.taut.document.table.Unread;
import java.util.List;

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
  public Draft read(Table table) {
    if (!table.has(CommonFields.RELEASE)) {
      table.ruleOut(CommonFields.RELEASE, "releas", "arriv", "avail", "ready", "start", "earl");
    }
    if (table.given("--budget").isPresent()) {
      ruleOutCuts(table);
    } else {
      for (Unread budgets : table.unread("budgets?")) {
        table.fault(
            -1,
            CommonFields.DURATION,
            budgets.name() + " beside it is not read",
            "pass the budgets as --budget TIME:AMOUNT,..., or --budget 0 for none");
      }
    }
    return TableLayout.super.read(table);
  }

  private static void ruleOutCuts(Table table) {
    if (!table.has(CommonFields.UNIT_COST)) {
      table.ruleOut(CommonFields.UNIT_COST, "cost", "price");
    }
    if (!table.has(CommonFields.MIN_DURATION) && !table.isChosen(CommonFields.MIN_DURATION)) {
      table.ruleOut(CommonFields.MIN_DURATION, "min", "least", "short", "below", "floor");
      for (Unread cuts : table.unread("(?:max|maximum)?(?:cut|reduction|compression|saving)")) {
        table.fault(
            -1,
            CommonFields.DURATION,
            cuts.name() + " may limit its cut, and is not read",
            "give the least duration in a column \"Min duration\", or pass --column minDuration= if there is no limit");
      }
    }
  }
}
