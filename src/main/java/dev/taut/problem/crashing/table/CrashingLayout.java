package dev.taut.problem.crashing.table;

import dev.taut.document.Draft;
import dev.taut.document.JobColumns;
import dev.taut.document.Node;
import dev.taut.document.Numbers;
import dev.taut.document.Words;
import dev.taut.table.CommonFields;
import dev.taut.table.Field;
import dev.taut.table.Field.Kind;
import dev.taut.table.Table;
import dev.taut.table.TableLayout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A row is a task with its predecessors, its normal and crash times, and what crashing costs. */
public final class CrashingLayout implements TableLayout {
  private static final Field AFTER =
      Field.of("after", Kind.LINKS)
          .called(
              "|immediate|imm|direct predecessor|predecessors|pred|preds, predecessor|preceding|previous|prior ids|id|activity|activities|task|tasks, depends|dependent on, depends, dependency, dependencies, deps, prerequisite, prerequisites, preceded by, precedence, comes|starts after, must follow, follows, blocked by")
          .perhaps("requires, previous, precedent, precedents")
          .telling();
  private static final Field BEFORE =
      Field.of("before", Kind.LINKS)
          .called("|immediate successor|successors, followed by, precedes")
          .telling();
  private static final Field NORMAL =
      CommonFields.MAX_DURATION
          .called(CommonFields.NORMAL_LENGTH)
          .perhaps(
              String.join(",", CommonFields.DURATION.usual())
                  + ", duration, time, normal, days, weeks, hours, months, estimated|expected|planned duration|time")
          .required();
  private static final Field REDUCTION =
      Field.of("reduction", Kind.TIME)
          .called(
              "max|maximum|largest|possible|allowed|allowable |time reduction|saving|compression|crash|crashing, time reduction, crashable days|weeks|time|, crash limit")
          .telling();
  private static final Field BASE =
      Field.of("baseDuration", Kind.TIME).called("base time").telling();

  @Override
  public List<Field> fields() {
    return Stream.concat(
            Stream.of(AFTER, BEFORE, NORMAL, CommonFields.MIN_DURATION, REDUCTION, BASE),
            CrashCosts.FIELDS.stream())
        .toList();
  }

  @Override
  public Set<String> options() {
    return Set.of("machines", "deadline");
  }

  @Override
  public Draft read(Table table) {
    double[] normal = table.numbers(NORMAL);
    double[] shortest = shortest(table, normal);
    JobColumns jobs =
        new JobColumns(table.size())
            .texts("id", table.ids())
            .numbers("minDuration", shortest)
            .numbers("maxDuration", normal)
            .lists("after", predecessors(table))
            .numbers("baseDuration", table.numbers(BASE));
    if (table.has(CommonFields.MIN_DURATION) || table.has(REDUCTION) || table.has(BASE)) {
      new CrashCosts(table, normal, shortest).addTo(jobs);
    } else {
      if (!table.isChosen(CommonFields.MIN_DURATION) && !table.isChosen(REDUCTION)) {
        table.ruleOut(
            CommonFields.MIN_DURATION, "crash", "min", "short", "fast", "rush", "exped", "accel");
        table.ruleOut(REDUCTION, "crash", "reduc", "sav");
      }
      table.note("no column gives a crash time or a reduction, so every duration is fixed");
    }
    return table.draft(Node.object().put("jobs", jobs.build()).build());
  }

  /** A task with an empty crash time cannot be shortened. */
  private static double[] shortest(Table table, double[] normal) {
    double[] shortest = table.numbers(CommonFields.MIN_DURATION);
    double[] reduction = table.numbers(REDUCTION);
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

  private static List<List<String>> predecessors(Table table) {
    if (table.has(AFTER)) {
      return table.links(AFTER);
    }
    if (!table.has(BEFORE)) {
      table.ruleOut(AFTER);
      table.note("no column gives predecessors, so the tasks may run in any order");
      return Collections.nCopies(table.size(), List.of());
    }
    Map<String, List<String>> after = new HashMap<>();
    table.ids().forEach(id -> after.put(id, new ArrayList<>()));
    List<List<String>> before = table.links(BEFORE);
    for (int row = 0; row < table.size(); row++) {
      for (String successor : before.get(row)) {
        List<String> predecessors = after.get(successor);
        if (predecessors == null) {
          table.fault(
              row,
              BEFORE,
              Words.quote(successor) + " is no task's id",
              "correct it, or add that task");
        } else {
          predecessors.add(table.ids().get(row));
        }
      }
    }
    return table.ids().stream().map(id -> after.getOrDefault(id, List.of())).toList();
  }
}
