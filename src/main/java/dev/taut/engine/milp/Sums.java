package dev.taut.engine.milp;

import dev.taut.model.Term;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Sums over indices, to be imported statically: {@code sum(1, jobs, j -> x.at(j, t))}. */
public final class Sums {
  private Sums() {}

  /** Returns the sum from the first index to the last, both included; 0 if there are none. */
  public static Term sum(int first, int last, IntFunction<? extends Term> part) {
    Term[] parts = new Term[Math.max(0, last - first + 1)];
    Arrays.setAll(parts, at -> part.apply(first + at));
    return Term.sum(Arrays.asList(parts));
  }

  public static Term sum(int[] indices, IntFunction<? extends Term> part) {
    return sum(0, indices.length - 1, at -> part.apply(indices[at]));
  }

  public static <T> Term sum(List<T> items, Function<? super T, ? extends Term> part) {
    return sum(0, items.size() - 1, at -> part.apply(items.get(at)));
  }
}
