package dev.taut.io.plan;

import dev.taut.document.Node;
import dev.taut.document.PlanRow;
import dev.taut.document.Tie;
import dev.taut.model.Quantity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Turns the links of an outline into links between tasks. A summary starts with its earliest task
 * and ends with its latest, so a link from its start, or to its end, needs only one task to hold.
 */
final class SummaryLinks {
  private final List<PlanRow> rows;
  private final Map<String, Integer> rowOf = new HashMap<>();
  private final Map<String, Set<Tie>> after = new HashMap<>();
  private final List<Node> rules = new ArrayList<>();

  SummaryLinks(List<PlanRow> rows, Omissions omissions) {
    this.rows = rows;
    IntStream.range(0, rows.size()).forEach(at -> rowOf.put(rows.get(at).id(), at));
    for (PlanRow row : rows) {
      for (Tie tie : row.ties()) {
        List<PlanRow> from = tasks(Objects.requireNonNull(rowOf.get(tie.job())));
        List<PlanRow> to = tasks(Objects.requireNonNull(rowOf.get(row.id())));
        if (Collections.disjoint(from, to)) {
          link(
              outer(from, tie.type().charAt(0) == 'S'),
              outer(to, tie.type().charAt(1) == 'S'),
              tie);
        } else {
          omissions.add("a link between a summary and its own task is left out", row.name());
        }
      }
    }
  }

  List<Tie> to(String id) {
    return List.copyOf(after.getOrDefault(id, Set.of()));
  }

  List<Node> rules() {
    return rules;
  }

  private List<PlanRow> tasks(int at) {
    int end = at + 1;
    while (rows.get(at).isSummary()
        && end < rows.size()
        && rows.get(end).level() > rows.get(at).level()) {
      end++;
    }
    return rows.subList(at, end).stream().filter(row -> !row.isSummary()).toList();
  }

  /** Leaves out the tasks that cannot be the first to start, or the last to end. */
  private static List<PlanRow> outer(List<PlanRow> tasks, boolean first) {
    // A link does not reach a task that has begun, so nor does it reach others through that one.
    Set<String> ids =
        tasks.stream()
            .filter(task -> !first || task.done() == 0)
            .map(PlanRow::id)
            .collect(Collectors.toSet());
    Set<String> inner = new HashSet<>();
    for (PlanRow task : tasks) {
      for (Tie tie : task.ties()) {
        if (task.done() == 0
            && tie.type().equals(Tie.PLAIN)
            && tie.lag() >= 0
            && ids.contains(tie.job())) {
          inner.add(first ? task.id() : tie.job());
        }
      }
    }
    return tasks.stream().filter(task -> !inner.contains(task.id())).toList();
  }

  private void link(List<PlanRow> from, List<PlanRow> to, Tie tie) {
    boolean fromStart = tie.type().charAt(0) == 'S';
    boolean toEnd = tie.type().charAt(1) == 'F';
    for (List<PlanRow> sources : choices(from, fromStart)) {
      for (List<PlanRow> targets : choices(to, toEnd)) {
        // A task that has begun did so whatever its links say.
        if (targets.stream().allMatch(task -> task.done() == 1 || (task.done() > 0 && !toEnd))) {
          continue;
        }
        if (sources.size() == 1 && targets.size() == 1) {
          after
              .computeIfAbsent(targets.get(0).id(), id -> new LinkedHashSet<>())
              .add(new Tie(sources.get(0).id(), tie.type(), tie.lag()));
        } else {
          rules.add(
              Node.of(
                  sources.stream()
                      .flatMap(
                          source ->
                              targets.stream()
                                  .map(
                                      target ->
                                          moment(source, fromStart)
                                              .plus(tie.lag())
                                              .atMost(moment(target, !toEnd))
                                              .toString()))
                      .collect(Collectors.joining(" or "))));
        }
      }
    }
  }

  private static List<List<PlanRow>> choices(List<PlanRow> tasks, boolean anyOne) {
    return anyOne && !tasks.isEmpty() ? List.of(tasks) : tasks.stream().map(List::of).toList();
  }

  private static Quantity moment(PlanRow task, boolean start) {
    return start ? Quantity.start(task.id()) : Quantity.end(task.id());
  }
}
