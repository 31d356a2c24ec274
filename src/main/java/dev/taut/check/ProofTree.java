package dev.taut.check;

import dev.taut.document.Fields;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;

/**
 * Walks a proof by cases. The proof is a list of whole numbers, in which each case is followed by
 * the cases that it splits into. A problem says what a case's numbers mean.
 */
public final class ProofTree {
  public static final String KIND = "tree";

  /** The most numbers in a proof. */
  public static final int MOST_NUMBERS = 60_000_000;

  private static final int MOST_DEPTH = 10_000;

  /** The most that the cases along one path, and those that wait beside them, may hold. */
  private static final long MOST_WORDS = 20_000_000;

  /** Where a case's numbers come from. */
  public interface Numbers {
    /**
     * Returns the next one.
     *
     * @throws Rejection if there is none, or it is above the given value
     */
    long next(long most);
  }

  /** One problem's arguments. */
  public interface Rules<C> {
    /**
     * Returns cases of which one holds a counterexample if this one does: none, if it is closed.
     *
     * @throws Rejection if the numbers show no such thing
     */
    List<C> split(C open, Numbers numbers);

    /** Returns about how many words of 64 bits the case holds. */
    int words(C open);

    /** Hears that all of a case's parts are closed. */
    default void closed(C whole) {}
  }

  private record Split<C>(C whole, Iterator<C> parts, long words) {}

  private ProofTree() {}

  /** Returns only if the evidence closes the case. */
  public static <C> void check(C root, Rules<C> rules, Fields evidence) {
    PackedNumbers numbers = new PackedNumbers(evidence.texts("steps"), MOST_NUMBERS);
    walk(root, rules, open -> numbers::next);
  }

  /** Returns only if the case is closed. A search writes a proof by answering for each case. */
  public static <C> void walk(C root, Rules<C> rules, Function<C, Numbers> proof) {
    Deque<Split<C>> path = new ArrayDeque<>();
    long step = 0;
    try {
      for (C open = root; ; open = path.element().parts().next()) {
        step++;
        List<C> parts = rules.split(open, proof.apply(open));
        if (!parts.isEmpty()) {
          long words =
              (path.isEmpty() ? 0 : path.element().words())
                  + (long) parts.size() * rules.words(open);
          path.push(new Split<>(open, parts.iterator(), words));
          Rejection.unless(
              path.size() <= MOST_DEPTH && words <= MOST_WORDS, () -> "the proof is too deep");
        }
        while (!path.isEmpty() && !path.element().parts().hasNext()) {
          rules.closed(path.pop().whole());
        }
        if (path.isEmpty()) {
          return;
        }
      }
    } catch (Rejection wrong) {
      throw new Rejection("step " + step + ": " + wrong.getMessage());
    }
  }
}
