package dev.taut.problem.unrelated.exact;

import dev.taut.problem.unrelated.bound.PlaceList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The open branches, shared by all workers, and the bound that they prove. Lowest bound first while
 * memory allows, then depth first.
 */
final class Frontier {
  private final PriorityQueue<Branch> queue =
      new PriorityQueue<>(Comparator.comparingDouble(Branch::bound));
  private final Deque<Branch> stack = new ArrayDeque<>();
  private final List<Branch> taken = new ArrayList<>();
  private final IdentityHashMap<PlaceList, Integer> holders = new IdentityHashMap<>();
  private final long mostBytes;
  private long bytes;
  private double closedBound = Double.POSITIVE_INFINITY;

  /** Starts with a root that covers every schedule. */
  Frontier(Branch root, long mostBytes) {
    this.mostBytes = mostBytes;
    queue.add(root);
    account(root, 1);
  }

  /** A branch to expand, or null if none is waiting just now. */
  synchronized @Nullable Branch take() {
    Branch branch = stack.isEmpty() ? queue.poll() : stack.pop();
    if (branch != null) {
      taken.add(branch);
    }
    return branch;
  }

  /** Replaces a branch by its children; whatever else it held costs at least {@code rest}. */
  synchronized void replace(Branch branch, List<Branch> children, double rest) {
    taken.remove(branch);
    account(branch, -1);
    closedBound = Math.min(closedBound, rest);
    for (Branch child : children) {
      account(child, 1);
      if (bytes < mostBytes) {
        queue.add(child);
      } else {
        stack.push(child);
      }
    }
  }

  /** Whether every branch is closed. */
  synchronized boolean exhausted() {
    return queue.isEmpty() && stack.isEmpty() && taken.isEmpty();
  }

  /** A bound on every schedule. */
  synchronized double bound() {
    double bound = queue.isEmpty() ? closedBound : Math.min(closedBound, queue.element().bound());
    for (Branch branch : stack) {
      bound = Math.min(bound, branch.bound());
    }
    for (Branch branch : taken) {
      bound = Math.min(bound, branch.bound());
    }
    return bound;
  }

  private void account(Branch branch, int change) {
    bytes +=
        change * (8L * branch.start().prices().length + 12L * branch.start().counts().length + 200);
    PlaceList list = branch.start().candidates();
    if (list != null) {
      int holding = holders.merge(list, change, Integer::sum);
      if (holding == Math.max(0, change)) {
        bytes += change * 24L * list.entries();
      }
      if (holding == 0) {
        holders.remove(list);
      }
    }
  }
}
