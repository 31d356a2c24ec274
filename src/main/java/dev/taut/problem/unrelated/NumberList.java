package dev.taut.problem.unrelated;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** An immutable list of numbers with no box around each, since an instance may hold millions. */
final class NumberList extends AbstractList<Double> implements RandomAccess {
  private static final NumberList EMPTY = new NumberList(new double[0]);

  private final double[] numbers;

  private NumberList(double[] numbers) {
    this.numbers = numbers;
  }

  /** A copy in which -0 is 0, since files cannot tell the two apart. */
  static List<Double> of(double[] numbers) {
    double[] copy = numbers.clone();
    for (int at = 0; at < copy.length; at++) {
      copy[at] += 0.0;
    }
    return copy.length == 0 ? EMPTY : new NumberList(copy);
  }

  static List<Double> copyOf(List<Double> numbers) {
    if (numbers instanceof NumberList) {
      return numbers;
    }
    return numbers.isEmpty()
        ? EMPTY
        : of(numbers.stream().mapToDouble(Double::doubleValue).toArray());
  }

  @Override
  public Double get(int index) {
    return numbers[index];
  }

  @Override
  public int size() {
    return numbers.length;
  }
}
