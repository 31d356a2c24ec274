package dev.taut.document;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a reader made of a file, before the problem has validated it.
 *
 * @param document the instance in the shape of its JSON
 * @param places names a place in the document as the file's author knows it
 * @param faults values that could not be read, for which the document holds stand-ins
 * @param aside what the file held beside the instance
 */
public record Draft(Node.Obj document, Function<Place, String> places, Faults faults, Aside aside) {
  public Draft(Node.Obj document, Function<Place, String> places, Faults faults) {
    this(document, places, faults, Aside.NONE);
  }

  /** Returns the draft with further sentences on what the answer leaves out. */
  public Draft warning(List<String> unhonoured) {
    return new Draft(
        document,
        places,
        faults,
        new Aside(
            Stream.concat(aside.unhonoured().stream(), unhonoured.stream()).toList(),
            aside.names(),
            aside.doubt(),
            aside.outline()));
  }

  public Draft with(String key, Node value) {
    return new Draft(document.with(key, value), places, faults, aside);
  }
}
