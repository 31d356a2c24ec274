package dev.taut.document;

import java.util.AbstractList;
import java.util.List;

/** A list's items where all are whole numbers, so that a writer need not look at each as a node. */
public final class WholeNumbers extends AbstractList<Node> {
  private final List<Integer> numbers;

  /** Makes a view of an immutable list. */
  public WholeNumbers(List<Integer> numbers) {
    this.numbers = numbers;
  }

  public int whole(int index) {
    return numbers.get(index);
  }

  @Override
  public Node get(int index) {
    return Node.of(whole(index));
  }

  @Override
  public int size() {
    return numbers.size();
  }
}
