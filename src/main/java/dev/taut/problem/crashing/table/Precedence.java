package dev.taut.problem.crashing.table;

import dev.taut.document.Words;
import dev.taut.document.table.CommonFields;
import dev.taut.document.table.Field;
import dev.taut.document.table.Field.Kind;
import dev.taut.document.table.Table;
import dev.taut.document.table.Unread;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds each task's predecessors: named, or from its successors, or from the events it joins. */
public final class Precedence {
  public static final Field AFTER =
      Field.of("after", Kind.LINKS)
          .called(
              "|immediate|imm|direct predecessor|predecessors|pred|preds, predecessor|preceding|previous|prior ids|id|activity|activities|task|tasks, depends|dependent on, depends, dependency, dependencies, deps, prerequisite, prerequisites, preceded by, precedence, comes|starts after, must follow, follows, blocked by, waits for, predecessor details")
          .perhaps("requires, previous, precedent, precedents")
          .telling();
  public static final Field BEFORE =
      Field.of("before", Kind.LINKS)
          .called("|immediate successor|successors, followed by, precedes")
          .telling();

  private static final String LAGS =
      "(?:link|dependency|predecessor)?(?:lags?|leadlag|laglead|leadperlag|lagperlead|lagtime)\\d*";
  private static final String TYPES =
      "(?:link|dependency|dep|predecessor|pred|rel|relation|relationship)?(?:type)?\\d*";
  private static final Pattern LAG = Pattern.compile("(?s).*[1-9].*");
  private static final Pattern OTHER_TYPE =
      Pattern.compile(
          "(?is)(?:.*\\W)?(?:SS|FF|SF|start.to.(?:start|finish)|finish.to.finish)(?:\\h*[-+,;)\\d].*)?|FS\\h*[+-]\\h*[0.]*[1-9].*");

  private Precedence() {}

  public static List<List<String>> of(Table table, double[] durations) {
    if (!table.has(AFTER) && !table.has(BEFORE)) {
      return unnamed(table, durations);
    }
    refuseUnreadDetails(table);
    List<List<String>> after = table.has(AFTER) ? withoutStart(table) : none(table);
    return table.has(BEFORE) ? withSuccessors(table, after) : after;
  }

  /** Refuses a column of link types or lags that is not read. */
  public static void refuseUnreadDetails(Table table) {
    refuse(table, "lag", LAGS, LAG);
    refuse(table, "linkType", TYPES, OTHER_TYPE);
  }

  private static List<List<String>> unnamed(Table table, double[] durations) {
    // Under the JSON's own headers, as convert writes them, an id such as 1-2 is only an id.
    Optional<List<List<String>>> arrows =
        table.isChosen(AFTER) || table.hasOwnName(CommonFields.MAX_DURATION)
            ? Optional.empty()
            : Arrows.predecessors(table, durations);
    if (arrows.isEmpty()) {
      table.ruleOut(AFTER, "pred", "depend", "after", "prereq", "preced", "wait");
      table.note("no column gives predecessors, so the tasks may run in any order");
    }
    return arrows.orElseGet(() -> none(table));
  }

  private static List<List<String>> none(Table table) {
    return Collections.nCopies(table.size(), List.of());
  }

  /** A link's type or lag may have a column of its own. */
  private static void refuse(Table table, String field, String headers, Pattern unmodelled) {
    for (Unread column : table.unread(headers)) {
      for (int row = 0; row < table.size(); row++) {
        String cell = column.cells().get(row);
        if (unmodelled.matcher(cell).matches()) {
          table.beyond(
              row,
              table.has(AFTER) ? AFTER : BEFORE,
              column.name() + " gives the link " + Words.quote(cell) + ", and is not read",
              "pass --column "
                  + field
                  + "=HEADER with that column's header, or write each link as in 3SS+2");
        }
      }
    }
  }

  /** "Start", where no task is so called, is the start of the project. */
  private static List<List<String>> withoutStart(Table table) {
    List<List<String>> after = table.links(AFTER);
    return table.ids().stream().anyMatch("start"::equalsIgnoreCase)
        ? after
        : after.stream()
            .map(
                ids ->
                    ids.size() == 1 && ids.get(0).equalsIgnoreCase("start")
                        ? List.<String>of()
                        : ids)
            .toList();
  }

  private static List<List<String>> withSuccessors(Table table, List<List<String>> named) {
    Map<String, Integer> rowOf = new HashMap<>();
    List<List<String>> after = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      rowOf.put(table.ids().get(row), row);
      after.add(new ArrayList<>(named.get(row)));
    }
    List<List<String>> before = table.links(BEFORE);
    for (int row = 0; row < table.size(); row++) {
      for (String successor : before.get(row)) {
        Integer later = rowOf.get(successor);
        if (later != null) {
          after.get(later).add(table.ids().get(row));
        } else if (!successor.matches("(?i)end|finish")) {
          table.fault(
              row,
              BEFORE,
              Words.quote(successor) + " is no task's id",
              "correct it, or add that task");
        }
      }
    }
    return after.stream().map(ids -> ids.stream().distinct().toList()).toList();
  }
}
