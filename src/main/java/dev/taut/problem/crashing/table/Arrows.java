package dev.taut.problem.crashing.table;

import dev.taut.document.table.CommonFields;
import dev.taut.document.table.Table;
import dev.taut.document.table.Unread;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads a network drawn with tasks as arrows, in which task 2-4 follows all that end at event 2.
 */
final class Arrows {
  private static final Pattern ARROW =
      Pattern.compile("\\(?(\\d{1,9})\\h*+(?:->|[-–—→,])\\h*+(\\d{1,9})\\)?");
  private static final String EVENT = "(?:node|event)";
  private static final String TAILS = "(?:from|tail|i)" + EVENT + "?|start" + EVENT;
  private static final String HEADS = "(?:to|head|j)" + EVENT + "?|(?:end|finish)" + EVENT;

  private static final long MOST_LINKS = 40_000_000;

  private record Arrow(int from, int to) {}

  private Arrows() {}

  /** Returns each task's predecessors, if the ids or two more columns name events that join. */
  static Optional<List<List<String>>> predecessors(Table table, double[] durations) {
    return parse(table.ids())
        .or(() -> inColumns(table, durations))
        .flatMap(all -> join(table, all));
  }

  private static Optional<List<Arrow>> inColumns(Table table, double[] durations) {
    List<Unread> tails = table.unread(TAILS);
    List<Unread> heads = table.unread(HEADS);
    if (tails.isEmpty() || heads.isEmpty()) {
      return Optional.empty();
    }
    return parse(
            IntStream.range(0, table.size())
                .mapToObj(
                    row -> tails.get(0).cells().get(row) + "-" + heads.get(0).cells().get(row))
                .toList())
        .filter(arrows -> !areDays(arrows, durations, 0) && !areDays(arrows, durations, 1));
  }

  /** "From" and "To" may also be the days on which a task is planned. */
  private static boolean areDays(List<Arrow> arrows, double[] durations, int inclusive) {
    return IntStream.range(0, arrows.size())
        .allMatch(
            row -> arrows.get(row).to() - arrows.get(row).from() + inclusive == durations[row]);
  }

  /** Events are numbered along the arrows, which tells them from codes such as 1-1 and 2-1. */
  private static Optional<List<Arrow>> parse(List<String> texts) {
    List<Arrow> arrows = new ArrayList<>();
    for (String text : texts) {
      Matcher events = ARROW.matcher(text);
      if (!events.matches()
          || Integer.parseInt(events.group(1)) >= Integer.parseInt(events.group(2))) {
        return Optional.empty();
      }
      arrows.add(new Arrow(Integer.parseInt(events.group(1)), Integer.parseInt(events.group(2))));
    }
    return Optional.of(arrows);
  }

  private static Optional<List<List<String>>> join(Table table, List<Arrow> arrows) {
    Map<Integer, List<String>> endingAt = new HashMap<>();
    for (int row = 0; row < arrows.size(); row++) {
      endingAt
          .computeIfAbsent(arrows.get(row).to(), event -> new ArrayList<>())
          .add(table.ids().get(row));
    }
    List<List<String>> after =
        arrows.stream().map(arrow -> endingAt.getOrDefault(arrow.from(), List.of())).toList();
    if (after.stream().allMatch(List::isEmpty)) {
      return Optional.empty();
    }
    if (after.stream().mapToLong(List::size).sum() > MOST_LINKS) {
      table.fault(
          -1,
          CommonFields.ID,
          "the arrows make more than 40 million links, which is the limit",
          "put a task of length 0 between those that end at an event and those that start there");
      table.requireSound();
    }
    table.note(
        "each task is an arrow between two events, and follows those that end where it starts; --column after= says otherwise");
    return Optional.of(after);
  }
}
