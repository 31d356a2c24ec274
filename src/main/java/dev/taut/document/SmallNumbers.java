package dev.taut.document;

/** Shares the small whole numbers, of which a large schedule's machine lists hold millions. */
final class SmallNumbers {
  private static final Node.Num[] SHARED = new Node.Num[1 << 13];

  static {
    for (int value = 0; value < SHARED.length; value++) {
      SHARED[value] = new Node.Num(value, null);
    }
  }

  private SmallNumbers() {}

  static Node.Num share(double value) {
    int whole = (int) value;
    return whole == value && whole >= 0 && whole < SHARED.length
        ? SHARED[whole]
        : new Node.Num(value, null);
  }
}
