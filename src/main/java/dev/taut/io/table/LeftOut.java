package dev.taut.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The rows that were not read as jobs, in runs that share a reason. */
final class LeftOut {
  static final String ANOTHER_TABLE = "another table";
  private static final int SHOWN = 12;

  private record Stretch(int first, int last, String reason) {
    @Override
    public String toString() {
      return (first == last ? "row " + first : "rows " + first + "-" + last) + " (" + reason + ")";
    }
  }

  private final List<Stretch> stretches = new ArrayList<>();
  private int unshown;

  void add(int row, String reason) {
    int last = stretches.size() - 1;
    if (last >= 0
        && stretches.get(last).reason().equals(reason)
        && unshown == 0
        && (stretches.get(last).last() == row - 1 || reason.equals(ANOTHER_TABLE))) {
      stretches.set(last, new Stretch(stretches.get(last).first(), row, reason));
    } else if (stretches.size() < SHOWN) {
      stretches.add(new Stretch(row, row, reason));
    } else {
      unshown++;
    }
  }

  Optional<String> describe() {
    String listed = stretches.stream().map(Stretch::toString).collect(Collectors.joining(", "));
    return stretches.isEmpty()
        ? Optional.empty()
        : Optional.of("left out " + listed + (unshown > 0 ? " and " + unshown + " more" : ""));
  }
}
