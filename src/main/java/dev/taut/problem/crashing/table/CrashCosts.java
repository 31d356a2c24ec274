package dev.taut.problem.crashing.table;

import dev.taut.document.JobColumns;
import dev.taut.document.Numbers;
import dev.taut.document.table.CommonFields;
import dev.taut.document.table.Field;
import dev.taut.document.table.Field.Kind;
import dev.taut.document.table.Table;
import dev.taut.document.table.Unread;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Finds each task's cost per unit of time saved, from whichever cost columns a table has. */
final class CrashCosts {
  private static final Field UNIT_COST = CommonFields.UNIT_COST;
  private static final Field RATE = Field.of("rate", Kind.NUMBER);
  private static final Field NORMAL_COST =
      Field.of("normalCost", Kind.MONEY)
          .called(
              "norm|standard|regular|base|original|nominal cost, cost normal, total normal cost, normal total|direct cost")
          .perhaps("cost, direct cost, d cost, nc, cn");
  private static final Field CRASH_COST =
      Field.of("crashCost", Kind.MONEY)
          .called(
              "crashed|crashing|expedited cost, cost crash, total crash cost, crash total|direct cost, cost to crash")
          .perhaps("dc cost, cc")
          .telling();
  private static final Field EXTRA_COST =
      Field.of("extraCost", Kind.MONEY).called("total extra|added|additional cost");

  static final List<Field> FIELDS = List.of(UNIT_COST, RATE, NORMAL_COST, CRASH_COST, EXTRA_COST);

  /** A cost per unit that stands beside the totals is often rounded. */
  private static final double ROUNDING = 0.01;

  private final Table table;
  private final double[] saved;

  CrashCosts(Table table, double[] normal, double[] shortest) {
    this.table = table;
    this.saved = new double[normal.length];
    Arrays.setAll(saved, row -> minus(normal[row], shortest[row]));
  }

  /** Subtracts as decimals, so that 1 − 0.8 is 0.2. */
  static double minus(double from, double taken) {
    boolean whole = from == Math.rint(from) && taken == Math.rint(taken);
    return whole || !Double.isFinite(from - taken)
        ? from - taken
        : BigDecimal.valueOf(from).subtract(BigDecimal.valueOf(taken)).doubleValue();
  }

  void addTo(JobColumns jobs) {
    if (isSettled(UNIT_COST) || isSettled(RATE)) {
      addRates(jobs);
    } else if (isSettled(EXTRA_COST)) {
      jobs.numbers("unitCost", fromExtras());
    } else if (table.has(NORMAL_COST)
        && table.isHeaded(CRASH_COST, "costtocrash")
        && !table.has(UNIT_COST)) {
      table.fault(
          -1,
          CRASH_COST,
          "this may be a total, or come on top of the normal cost",
          "pass "
              + table.option(CRASH_COST, CRASH_COST)
              + " if it is the total, "
              + table.option(EXTRA_COST, CRASH_COST)
              + " if it is the extra cost of crashing fully, or "
              + table.option(UNIT_COST, CRASH_COST)
              + " if it is per unit of time saved");
    } else if (table.has(NORMAL_COST) && table.has(CRASH_COST)) {
      jobs.numbers("unitCost", fromTotals());
    } else if (table.has(UNIT_COST)) {
      refuseDailyRates();
      addRates(jobs);
    } else if (table.has(CRASH_COST)) {
      askWhatItHolds(
          CRASH_COST,
          "with no normal cost beside it, this may be a cost per unit of time or a total");
    } else if (table.has(RATE)) {
      table.note(
          "the rate is the time saved per unit of cost; if it is a price, pass "
              + table.option(UNIT_COST, RATE));
      addRates(jobs);
    } else if (table.has(EXTRA_COST)) {
      jobs.numbers("unitCost", fromExtras());
    } else if (table.has(NORMAL_COST) && !table.isChosen(UNIT_COST)) {
      askWhatItHolds(
          NORMAL_COST, "with no crash cost beside it, this does not say what crashing costs");
    } else {
      table.ruleOut(UNIT_COST, "cost", "price", "rate", "per", "$", "€", "£");
      table.note("no column gives a cost, so each unit of time saved costs 1");
    }
  }

  /** Returns whether the table says what crashing costs. */
  static boolean areIn(Table table) {
    return table.has(UNIT_COST) || table.has(CRASH_COST) || table.has(EXTRA_COST);
  }

  private void refuseDailyRates() {
    for (Unread normal : table.unread("(?:normal|standard|regular)costper")) {
      table.fault(
          -1,
          UNIT_COST,
          "beside " + normal.name() + ", this may be paid for the time worked, not the time saved",
          "pass "
              + table.option(UNIT_COST, UNIT_COST)
              + " if it is per unit of time saved, or give the total normal and crash costs");
    }
  }

  private double[] costs(Field field) {
    return table.numbers(field, row -> saved[row] > 0 || table.has(CrashingLayout.BASE));
  }

  private boolean isSettled(Field field) {
    return table.has(field) && table.isChosen(field);
  }

  private void askWhatItHolds(Field field, String problem) {
    table.fault(
        -1,
        field,
        problem,
        "pass "
            + table.option(UNIT_COST, field)
            + " if it is per unit of time saved, or "
            + table.option(EXTRA_COST, field)
            + " if it is the extra cost of crashing fully");
  }

  /**
   * Under the JSON's own headers an empty cell is the JSON's default; under others, an omission.
   */
  private void addRates(JobColumns jobs) {
    double[] unitCosts = costs(UNIT_COST);
    jobs.numbers("unitCost", unitCosts);
    if (!table.has(UNIT_COST) || table.hasOwnName(UNIT_COST)) {
      jobs.numbers("rate", costs(RATE));
    } else {
      requireWhereCrashable(UNIT_COST, unitCosts);
    }
  }

  private double[] fromExtras() {
    double[] extra = costs(EXTRA_COST);
    requireWhereCrashable(EXTRA_COST, extra);
    return perUnit(extra);
  }

  private double[] fromTotals() {
    double[] normal = costs(NORMAL_COST);
    double[] crash = costs(CRASH_COST);
    requireWhereCrashable(NORMAL_COST, normal);
    requireWhereCrashable(CRASH_COST, crash);
    double[] extra = new double[saved.length];
    for (int row = 0; row < saved.length; row++) {
      extra[row] = minus(crash[row], normal[row]);
      if (saved[row] > 0 && normal[row] < 0) {
        table.fault(row, NORMAL_COST, Numbers.exact(normal[row]) + " is negative", "use 0 or more");
      } else if (saved[row] > 0 && extra[row] < 0) {
        table.fault(
            row,
            CRASH_COST,
            Numbers.exact(crash[row])
                + " is below the normal cost of "
                + Numbers.exact(normal[row])
                + ", so it is no total",
            "correct it, or pass "
                + table.option(UNIT_COST, CRASH_COST)
                + " if the column is a cost per unit of time");
      }
    }
    double[] unitCosts = perUnit(extra);
    if (table.has(UNIT_COST) && !table.isChosen(CRASH_COST)) {
      requireAgreement(unitCosts);
    }
    table.note(
        "the costs are totals at the two durations, so the objective is the cost above the normal one");
    return unitCosts;
  }

  private void requireAgreement(double[] unitCosts) {
    double[] stated = costs(UNIT_COST);
    for (int row = 0; row < saved.length; row++) {
      double slack =
          Math.max(ROUNDING * unitCosts[row], stated[row] == Math.rint(stated[row]) ? 0.5 : 0.05);
      if (Math.abs(stated[row] - unitCosts[row]) > slack) {
        table.fault(
            row,
            UNIT_COST,
            Numbers.exact(stated[row])
                + " is not the "
                + Numbers.brief(unitCosts[row])
                + " that the total costs give",
            "pass "
                + table.option(UNIT_COST, UNIT_COST)
                + " to use this column, or --column unitCost= to use the totals");
      }
    }
  }

  private double[] perUnit(double[] extra) {
    return IntStream.range(0, saved.length)
        .mapToDouble(row -> saved[row] > 0 ? extra[row] / saved[row] : Double.NaN)
        .toArray();
  }

  private void requireWhereCrashable(Field field, double[] values) {
    for (int row = 0; row < saved.length; row++) {
      if (saved[row] > 0 && Double.isNaN(values[row])) {
        table.fault(
            row, field, "the cell is empty, though the task can be shortened", "give the cost");
      }
    }
  }
}
