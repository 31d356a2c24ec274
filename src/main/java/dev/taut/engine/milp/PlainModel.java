package dev.taut.engine.milp;

import dev.taut.api.Schedule;
import dev.taut.check.Solution;
import java.util.Optional;
import java.util.function.Function;

/**
 * A model for a user to add rows to.
 *
 * @param model the model
 * @param reading gives a solution's own times, as a bare schedule
 * @param caveat what a user of the file must know
 */
public record PlainModel(
    LinearModel model, Function<Values, Schedule> reading, Optional<String> caveat)
    implements Decoding {
  public PlainModel(LinearModel model, Function<Values, Schedule> reading) {
    this(model, reading, Optional.empty());
  }

  @Override
  public Solution decode(Values values) {
    return Solution.of(reading.apply(values));
  }
}
