package dev.taut.document;

import java.util.AbstractList;
import java.util.function.IntUnaryOperator;

/** A list's items where all are whole numbers, so that a writer need not look at each as a node. */
public final class WholeNumbers extends AbstractList<Node> {
  private final int size;
  private final IntUnaryOperator numberAt;

  /** Makes a view of numbers that never change. */
  public WholeNumbers(int size, IntUnaryOperator numberAt) {
    this.size = size;
    this.numberAt = numberAt;
  }

  public int whole(int index) {
    return numberAt.applyAsInt(index);
  }

  @Override
  public Node get(int index) {
    return Node.of(whole(index));
  }

  @Override
  public int size() {
    return size;
  }
}
