package dev.taut.problem.preemptive.dispatch;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** A min-heap of the items 0 to n − 1 whose keys can change. Ties go to the smaller item. */
final class IndexedHeap {
  private static final int ABSENT = -1;

  private final int[] items;
  private final int[] places;
  private final double[] keys;
  private int size;

  IndexedHeap(int capacity) {
    items = new int[capacity];
    places = new int[capacity];
    keys = new double[capacity];
    Arrays.fill(places, ABSENT);
  }

  boolean isEmpty() {
    return size == 0;
  }

  boolean contains(int item) {
    return places[item] != ABSENT;
  }

  int first() {
    return items[0];
  }

  double key(int item) {
    return keys[item];
  }

  /** Adds the item, or gives it a new key. */
  void put(int item, double key) {
    keys[item] = key;
    settle(item, contains(item) ? places[item] : size++);
  }

  void remove(int item) {
    int place = places[item];
    int last = items[--size];
    places[item] = ABSENT;
    if (last != item) {
      settle(last, place);
    }
  }

  /** Whether every item with a key below the limit passes the test. Looks at no other item. */
  boolean allBelow(double limit, IntPredicate test) {
    return allBelow(0, limit, test);
  }

  private boolean allBelow(int place, double limit, IntPredicate test) {
    if (place >= size || keys[items[place]] >= limit) {
      return true;
    }
    return test.test(items[place])
        && allBelow(2 * place + 1, limit, test)
        && allBelow(2 * place + 2, limit, test);
  }

  private void settle(int item, int from) {
    int place = from;
    while (place > 0 && before(item, items[(place - 1) / 2])) {
      store(items[(place - 1) / 2], place);
      place = (place - 1) / 2;
    }
    for (int child = 2 * place + 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && before(items[child + 1], items[child])) {
        child++;
      }
      if (!before(items[child], item)) {
        break;
      }
      store(items[child], place);
      place = child;
    }
    store(item, place);
  }

  private void store(int item, int place) {
    items[place] = item;
    places[item] = place;
  }

  private boolean before(int one, int other) {
    return keys[one] < keys[other] || (keys[one] == keys[other] && one < other);
  }
}
