package dev.taut.io;

import dev.taut.document.Draft;
import dev.taut.document.Node;
import dev.taut.document.Place;
import dev.taut.problem.InstanceOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Lays the values that flags give over a file's own. */
final class OwnValues {
  private OwnValues() {}

  /** Returns the draft with the flags' values, whose faults are then placed at the flag. */
  static Draft apply(Draft draft, List<InstanceOption> accepted, ReadOptions options) {
    Node.Obj document = draft.document();
    Map<Place, String> flags = new HashMap<>();
    for (InstanceOption option : accepted) {
      Optional<Node> fallback = options.fallbacks().get(option.field());
      if (fallback.isPresent()
          && document.get(option.field()).orElse(Node.Word.NULL) == Node.Word.NULL) {
        document = document.with(option.field(), fallback.get());
      }
      for (String text : options.table().flags().getOrDefault(option.flag(), List.of())) {
        Node value = option.syntax().read(text, document);
        document = document.with(option.field(), value);
        Place place = Place.top(option.field());
        // A flag that repeats adds one item to the file's own.
        flags.put(
            option.repeats() && value instanceof Node.Arr list
                ? place.item(list.items().size() - 1)
                : place,
            option.flag());
      }
    }
    Function<Place, String> places =
        place -> {
          Place whole = new Place(place.job(), place.field().replaceFirst("[.\\[].*", ""));
          return flags.getOrDefault(place, flags.getOrDefault(whole, draft.places().apply(place)));
        };
    return new Draft(document, places, draft.faults(), draft.aside());
  }
}
