package dev.taut.problem.crashing.check;

import dev.taut.check.ProofTree;
import dev.taut.check.Rejection;
import dev.taut.document.Fields;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;

/** The rules of a proof that cuts events' windows in two, and closes each case by slot prices. */
public final class WindowRules implements ProofTree.Rules<EventWindows> {
  public static final int SPLIT = 0;
  public static final int LEAF = 1;

  /** Jobs times slots, over all leaves: some minutes' work. */
  private static final long MOST_CELLS = 20_000_000_000L;

  private final SlotBound grid;
  private final ObjIntConsumer<EventWindows> leaf;

  /** Each closed case is passed on with the number of its prices. */
  public WindowRules(SlotBound grid, ObjIntConsumer<EventWindows> leaf) {
    this.grid = grid;
    this.leaf = leaf;
  }

  /** Returns the least bound of any case on the cost above the fixed one. */
  static double recheck(Activities project, Fields evidence) {
    List<Fields> prices = evidence.objects("leaves", Fields::allowOthers);
    Rejection.unless(!prices.isEmpty(), () -> "it has no leaves");
    SlotBound grid = new SlotBound(project, prices.get(0));
    double[] least = {Double.POSITIVE_INFINITY};
    long[] cells = {0};
    WindowRules rules =
        new WindowRules(
            grid,
            (windows, number) -> {
              Rejection.unless(number < prices.size(), () -> "there are no such prices");
              SlotBound priced = new SlotBound(project, prices.get(number));
              Rejection.unless(priced.hasGridOf(grid), () -> "its prices are for other slots");
              cells[0] += (long) project.jobs() * (prices.get(0).whole("slots") + project.jobs());
              Rejection.unless(cells[0] <= MOST_CELLS, () -> "the proof has too many leaves");
              least[0] = Math.min(least[0], priced.bound(windows));
            });
    rules.root().ifPresent(root -> ProofTree.check(root, rules, evidence));
    return least[0];
  }

  /** Returns the case of all schedules, unless there is plainly none. */
  public Optional<EventWindows> root() {
    return Optional.of(grid.widest()).filter(grid::narrow);
  }

  @Override
  public List<EventWindows> split(EventWindows open, ProofTree.Numbers numbers) {
    if (numbers.next(LEAF) == LEAF) {
      leaf.accept(open, (int) numbers.next(Integer.MAX_VALUE));
      return List.of();
    }
    int event = (int) numbers.next(open.first().length - 1L);
    int time = (int) numbers.next(open.last()[event] - 1L);
    Rejection.unless(time >= open.first()[event], () -> "it cuts nothing off");
    EventWindows earlier = open.copy();
    EventWindows later = open.copy();
    earlier.last()[event] = time;
    later.first()[event] = time + 1;
    return Stream.of(earlier, later).filter(grid::narrow).toList();
  }

  @Override
  public int words(EventWindows open) {
    return open.first().length;
  }
}
