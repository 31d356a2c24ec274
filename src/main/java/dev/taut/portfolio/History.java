package dev.taut.portfolio;

import dev.taut.api.Improvement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A race's improvements, thinned so that a result stays small. */
final class History {
  private static final int MOST = 1000;

  private List<Improvement> kept = new ArrayList<>();
  private List<Improvement> unseen = new ArrayList<>();

  synchronized void add(Improvement improvement) {
    if (kept.size() == MOST) {
      List<Improvement> all = kept;
      kept =
          IntStream.range(0, MOST / 2)
              .mapToObj(at -> all.get(2 * at))
              .collect(Collectors.toCollection(ArrayList::new));
    }
    kept.add(improvement);
    unseen.add(improvement);
  }

  /** Lowers the bounds on record after a false one was dropped. */
  synchronized void capBounds(double bound) {
    UnaryOperator<Improvement> cap =
        old ->
            new Improvement(
                old.seconds(), old.solver(), old.objective(), Math.min(old.bound(), bound));
    kept.replaceAll(cap);
    unseen.replaceAll(cap);
  }

  /** Takes out the improvements whose schedule was withdrawn. */
  synchronized void forget(DoublePredicate withdrawn) {
    kept.removeIf(old -> old.objective().stream().anyMatch(withdrawn));
    unseen.removeIf(old -> old.objective().stream().anyMatch(withdrawn));
  }

  synchronized List<Improvement> all() {
    return List.copyOf(kept);
  }

  /** Returns what was added since the last call. */
  synchronized List<Improvement> takeUnseen() {
    List<Improvement> taken = unseen;
    unseen = new ArrayList<>();
    return taken;
  }
}
