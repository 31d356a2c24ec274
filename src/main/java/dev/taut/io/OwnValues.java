package dev.taut.io;

import dev.taut.document.Draft;
import dev.taut.document.Node;
import dev.taut.document.Place;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The instance's own values as options: laid over a file's, and spelled for a command line. */
final class OwnValues {
  static final String BUDGETS = "budgets";

  private OwnValues() {}

  /** Returns the draft with the options' values, whose faults are then placed at the option. */
  static Draft apply(Draft draft, ReadOptions options, Set<String> accepted) {
    Node.Obj given = options.table().values();
    Node.Obj document = draft.document();
    for (String key : options.fallbacks().keys()) {
      if (accepted.contains(key) && document.get(key).orElse(Node.Word.NULL) == Node.Word.NULL) {
        document = document.with(key, options.fallbacks().get(key).orElseThrow());
      }
    }
    for (String key : given.keys()) {
      Node value = given.get(key).orElseThrow();
      document =
          document.with(
              key,
              key.equals(BUDGETS) && value instanceof Node.Num
                  ? atFirstRelease(value, document)
                  : value);
    }
    Function<Place, String> places =
        place -> {
          String key = place.field().replaceFirst("[.\\[].*", "");
          return place.job() < 0 && given.keys().contains(key)
              ? flag(key)
              : draft.places().apply(place);
        };
    return new Draft(document, places, draft.faults());
  }

  /** Returns the option that gives a field. */
  static String flag(String key) {
    return key.equals(BUDGETS)
        ? "--budget"
        : "--" + key.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
  }

  /** Returns a valid value as an option takes it. */
  static String spelling(Node value) {
    if (value instanceof Node.Arr budgets) {
      return budgets.items().stream().map(OwnValues::spelling).collect(Collectors.joining(","));
    }
    if (value instanceof Node.Obj budget) {
      return spelling(budget.get("time").orElseThrow())
          + ":"
          + spelling(budget.get("amount").orElseThrow());
    }
    return value instanceof Node.Text text ? text.text() : value.quoted();
  }

  private static Node atFirstRelease(Node amount, Node.Obj document) {
    List<Node> jobs =
        document.get("jobs").orElse(Node.Word.NULL) instanceof Node.Arr list
            ? list.items()
            : List.of();
    double first = jobs.stream().mapToDouble(OwnValues::release).min().orElse(0);
    return new Node.Arr(
        List.of(Node.object().put("time", Math.max(0, first)).put("amount", amount).build()));
  }

  private static double release(Node job) {
    return job instanceof Node.Obj fields
            && fields.get("release").orElse(job) instanceof Node.Num time
        ? time.value()
        : 0;
  }
}
