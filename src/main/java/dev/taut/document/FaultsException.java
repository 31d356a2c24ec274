package dev.taut.document;

import dev.taut.api.InvalidInputException;
import java.util.List;
import java.util.function.Function;

/** The first few faults of one input, kept apart so that a reader can name their places. */
public final class FaultsException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  private final transient List<Fault> faults;
  private final int total;

  FaultsException(List<Fault> faults, int total) {
    super(describe(faults, total, Place::path));
    this.faults = List.copyOf(faults);
    this.total = total;
  }

  public List<Fault> faults() {
    return faults;
  }

  int total() {
    return total;
  }

  /** Returns the same faults as found in a file whose places are named as given. */
  public InvalidInputException in(String file, Function<Place, String> places) {
    return new InvalidInputException(file + ": " + describe(faults, total, places));
  }

  private static String describe(List<Fault> faults, int total, Function<Place, String> places) {
    if (total == 1) {
      return faults.get(0).describe(places);
    }
    StringBuilder text = new StringBuilder(total + " faults");
    text.append(total > faults.size() ? ", of which the first are:" : ":");
    faults.forEach(fault -> text.append("\n  ").append(fault.describe(places)));
    return text.toString();
  }
}
