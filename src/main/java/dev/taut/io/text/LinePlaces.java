package dev.taut.io.text;

import dev.taut.document.Place;
import java.util.function.Function;

/** Names a job's values by the line that holds them. */
final class LinePlaces {
  private LinePlaces() {}

  static Function<Place, String> of(int[] lineOfJob) {
    return place ->
        place.job() < 0
            ? place.path()
            : "line "
                + lineOfJob[place.job()]
                + (place.field().isEmpty() ? "" : ", " + place.field());
  }
}
