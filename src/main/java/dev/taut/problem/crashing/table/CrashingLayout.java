package dev.taut.problem.crashing.table;

import dev.taut.document.Draft;
import dev.taut.document.JobColumns;
import dev.taut.document.Node;
import dev.taut.document.Numbers;
import dev.taut.document.table.CommonFields;
import dev.taut.document.table.Field;
import dev.taut.document.table.Field.Kind;
import dev.taut.document.table.Table;
import dev.taut.document.table.TableLayout;
import java.util.List;
import java.util.stream.Stream;

/** A row is a task with its predecessors, its normal and crash times, and what crashing costs. */
public final class CrashingLayout implements TableLayout {
  public static final Field NORMAL =
      CommonFields.MAX_DURATION
          .called(CommonFields.NORMAL_LENGTH)
          .perhaps(
              String.join(",", CommonFields.DURATION.usual())
                  + ", duration, time, normal, days, weeks, hours, months, estimated|expected|planned duration|time")
          .required();
  private static final Field REDUCTION =
      Field.of("reduction", Kind.TIME)
          .called(
              "max|maximum|largest|possible|allowed|allowable |time reduction|saving|compression|crash|crashing, time reduction, crashable days|weeks|time|, can be shortened|crashed|reduced by, days|weeks that| can be crashed|saved|cut")
          .perhaps("max|maximum cut")
          .telling();
  static final Field BASE = Field.of("baseDuration", Kind.TIME).called("base time").telling();

  private static final List<String> CRASH_HINTS =
      List.of("crash", "min", "short", "fast", "rush", "exped", "accel", "reduc", "sav");

  @Override
  public List<Field> fields() {
    return Stream.concat(
            Stream.of(
                Precedence.AFTER,
                Precedence.BEFORE,
                NORMAL,
                CommonFields.MIN_DURATION,
                REDUCTION,
                BASE),
            CrashCosts.FIELDS.stream())
        .toList();
  }

  @Override
  public Draft read(Table table) {
    double[] normal = table.numbers(NORMAL);
    JobColumns jobs = withoutLinks(table, normal).lists("after", Precedence.of(table, normal));
    if (!canShorten(table)) {
      table.note("no column gives a crash time or a reduction, so every duration is fixed");
    }
    return table.draft(Node.object().put("jobs", jobs.build()).build());
  }

  public static boolean canShorten(Table table) {
    return table.has(CommonFields.MIN_DURATION) || table.has(REDUCTION) || table.has(BASE);
  }

  /** Returns the jobs of a crashing document, all but their links. */
  public static JobColumns withoutLinks(Table table, double[] normal) {
    double[] shortest = shortest(table, normal);
    JobColumns jobs =
        new JobColumns(table.size())
            .texts("id", table.ids())
            .numbers("minDuration", shortest)
            .numbers("maxDuration", normal)
            .numbers("baseDuration", table.numbers(BASE));
    if (canShorten(table)) {
      new CrashCosts(table, normal, shortest).addTo(jobs);
    } else if (!table.isChosen(CommonFields.MIN_DURATION) && !table.isChosen(REDUCTION)) {
      // Beside a cost of crashing, any column of numbers may say how far that goes.
      String[] hints =
          CrashCosts.areIn(table) ? new String[] {""} : CRASH_HINTS.toArray(String[]::new);
      table.ruleOut(CommonFields.MIN_DURATION, hints);
      table.ruleOut(REDUCTION, hints);
      table.doubt(CommonFields.MIN_DURATION);
    }
    return jobs;
  }

  /** A column headed "Crashable" may say yes or no, where the crash time is given beside it. */
  private static double[] reductions(Table table) {
    if (table.has(REDUCTION)
        && table.has(CommonFields.MIN_DURATION)
        && table.texts(REDUCTION).stream()
            .allMatch(cell -> cell.matches("(?i)|y|n|yes|no|true|false"))) {
      return table.texts(REDUCTION).stream()
          .mapToDouble(cell -> cell.matches("(?i)n|no|false") ? 0 : Double.NaN)
          .toArray();
    }
    return table.numbers(REDUCTION);
  }

  /** A task with an empty crash time cannot be shortened. */
  private static double[] shortest(Table table, double[] normal) {
    double[] shortest = table.numbers(CommonFields.MIN_DURATION);
    double[] reduction = reductions(table);
    for (int row = 0; row < normal.length; row++) {
      if (reduction[row] < 0 || (reduction[row] > normal[row] && normal[row] >= 0)) {
        table.fault(
            row,
            REDUCTION,
            Numbers.exact(reduction[row])
                + " cannot be taken off the normal time of "
                + Numbers.exact(normal[row]),
            "use 0 up to that");
      } else if (!Double.isNaN(reduction[row])) {
        double left = CrashCosts.minus(normal[row], reduction[row]);
        if (Math.abs(shortest[row] - left) > 1e-9 * normal[row]) {
          table.fault(
              row,
              REDUCTION,
              Numbers.exact(reduction[row]) + " is not the normal time less the crash time",
              "correct it, or pass --column reduction= to ignore the column");
        }
        shortest[row] = Double.isNaN(shortest[row]) ? left : shortest[row];
      }
      if (Double.isNaN(shortest[row])) {
        shortest[row] = normal[row];
      } else if (shortest[row] > normal[row] && normal[row] >= 0) {
        table.fault(
            row,
            CommonFields.MIN_DURATION,
            Numbers.exact(shortest[row])
                + " is above the normal time of "
                + Numbers.exact(normal[row]),
            "lower it, or swap the two");
      }
    }
    return shortest;
  }
}
