package dev.taut.problem.windows.exact;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;

/** The attacks that no worker holds, least served first. */
final class Attacks {
  private final Queue<Attack> idle = new PriorityQueue<>(Comparator.comparingDouble(Attack::turn));

  Attacks(List<Attack> attacks) {
    idle.addAll(attacks);
  }

  synchronized Optional<Attack> take() {
    while (!idle.isEmpty() && idle.element().part().isClosed()) {
      idle.remove();
    }
    return Optional.ofNullable(idle.poll());
  }

  synchronized void giveBack(Attack attack) {
    idle.add(attack);
  }
}
