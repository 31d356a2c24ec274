package dev.taut.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Reads the typed fields of one object. A missing or ill-typed value is recorded as a fault and
 * read as a harmless stand-in, so that reading goes on; {@link #build} throws them all. A key that
 * nobody asked for is a fault too. JSON's null counts as absent.
 */
public final class Fields {
  private static final Node.Obj EMPTY = Node.object().build();

  private final Node.Obj object;
  private final Place place;
  private final Faults faults;
  private final List<String> asked = new ArrayList<>();
  private final Set<String> options;
  private boolean othersAllowed;

  private Fields(Node node, Place place, Faults faults, Set<String> options) {
    this.place = place;
    this.options = options;
    if (node instanceof Node.Obj given) {
      this.object = given;
      this.faults = faults;
    } else {
      faults.add(place, node.quoted() + " is not an object", "write it as {\"name\": value, ...}");
      this.object = EMPTY;
      this.faults = place.equals(Place.top("")) ? faults : new Faults();
    }
  }

  /** Starts reading a document. */
  public static Fields of(Node document) {
    return of(document, Set.of());
  }

  /** Starts reading a document in which a flag of the same name can supply the given fields. */
  public static Fields of(Node document, Set<String> options) {
    Fields fields = new Fields(document, Place.top(""), new Faults(), options);
    fields.faults.raise();
    return fields;
  }

  /**
   * Ends the reading. Throws the faults of the document together with those that the constructor
   * finds, or else returns what it built.
   */
  public <T> T build(Supplier<T> constructor) {
    refuseOthers();
    return faults.raiseWith(constructor);
  }

  /** Lets this object have keys that nobody asks for. */
  public Fields allowOthers() {
    othersAllowed = true;
    return this;
  }

  /** Records a fault in one of this object's fields. */
  public void fault(String key, String problem, String fix) {
    faults.add(place.child(key), problem, fix);
  }

  public Optional<Node> node(String key) {
    asked.add(key);
    return object.get(key).filter(value -> value != Node.Word.NULL);
  }

  /** Reads {@code format}, which must be 1 if it is there. */
  public void formatVersion() {
    int format = optionalWhole("format").orElse(1);
    if (format != 1) {
      fault(
          "format", format + " is not a format that this release reads", "use 1, or a newer Taut");
    }
  }

  public double number(String key) {
    return required(key).map(value -> asNumber(value, place.child(key))).orElse(1.0);
  }

  public OptionalDouble optionalNumber(String key) {
    return node(key).isPresent() ? OptionalDouble.of(number(key)) : OptionalDouble.empty();
  }

  public int whole(String key) {
    return required(key).map(value -> asWhole(value, place.child(key))).orElse(1);
  }

  public OptionalInt optionalWhole(String key) {
    return node(key).isPresent() ? OptionalInt.of(whole(key)) : OptionalInt.empty();
  }

  /** Reads text; a number is read as its text, as an id may be. */
  public String text(String key) {
    return required(key).map(value -> asText(value, place.child(key))).orElse("");
  }

  public Optional<String> optionalText(String key) {
    return node(key).map(value -> asText(value, place.child(key)));
  }

  /** Reads the lower-case name of a constant. */
  public <E extends Enum<E>> E choice(String key, Class<E> type) {
    E[] constants = type.getEnumConstants();
    Optional<Node> value = required(key);
    List<String> names = Arrays.stream(constants).map(Words::of).toList();
    int at =
        value.isEmpty()
            ? 0
            : value.get() instanceof Node.Text text ? names.indexOf(text.text()) : -1;
    if (at < 0) {
      fault(key, value.get().quoted() + " is unknown", "use one of " + String.join(", ", names));
    }
    return constants[Math.max(0, at)];
  }

  public <E extends Enum<E>> Optional<E> optionalChoice(String key, Class<E> type) {
    return node(key).map(value -> choice(key, type));
  }

  /** Reads a list of numbers, or one number as a list of one. Absent, it is empty. */
  public double[] numbers(String key) {
    if (node(key).orElse(EMPTY) instanceof Node.Num one) {
      return new double[] {one.value()};
    }
    return list(key, this::asNumber).stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Reads a list of whole numbers. Absent, it is empty. */
  public int[] wholes(String key) {
    return list(key, this::asWhole).stream().mapToInt(Integer::intValue).toArray();
  }

  /** Reads a list of texts, such as ids. Absent, it is empty. */
  public List<String> texts(String key) {
    return list(key, this::asText);
  }

  /** Reads a list of objects. Absent, it is empty. */
  public <T> List<T> objects(String key, Function<Fields, T> reader) {
    return list(key, (value, at) -> read(value, at, reader));
  }

  /** Reads a list whose items are each a text or an object. Absent, it is empty. */
  public <T> List<T> textsOrObjects(
      String key, Function<String, T> ofText, Function<Fields, T> reader) {
    return list(
        key,
        (value, at) ->
            value instanceof Node.Obj ? read(value, at, reader) : ofText.apply(asText(value, at)));
  }

  /** Reads an object, if it is there. */
  public <T> Optional<T> object(String key, Function<Fields, T> reader) {
    return node(key).map(value -> read(value, place.child(key), reader));
  }

  /** Reads an object whose keys are the user's to choose. Absent, it is empty. */
  public <T> Map<String, T> entries(String key, BiFunction<Fields, String, T> reader) {
    Map<String, T> entries = new LinkedHashMap<>();
    object(
        key,
        inner -> {
          inner.keys().forEach(name -> entries.put(name, reader.apply(inner, name)));
          return inner;
        });
    return entries;
  }

  /** Reads {@code jobs}, whose faults are placed by job. */
  public <T> List<T> jobs(Function<Fields, T> reader) {
    List<Node> items = required("jobs").isPresent() ? items("jobs") : List.of();
    List<T> jobs = new ArrayList<>(items.size());
    for (Node item : items) {
      jobs.add(read(item, Place.job(jobs.size(), ""), reader));
    }
    return jobs;
  }

  /** Returns this object's keys, for an object whose keys are the user's to choose. */
  public List<String> keys() {
    return object.keys();
  }

  /** Returns the value, and records a fault if there is none. */
  public Optional<Node> required(String key) {
    Optional<Node> value = node(key);
    if (value.isEmpty()) {
      fault(
          key,
          "it is missing",
          options.contains(key) ? "pass --" + key + " (a JSON file can also hold it)" : "add it");
    }
    return value;
  }

  private <T> T read(Node value, Place at, Function<Fields, T> reader) {
    Fields inner = new Fields(value, at, faults, Set.of());
    T read = reader.apply(inner);
    inner.refuseOthers();
    return read;
  }

  private void refuseOthers() {
    for (String key : object.keys()) {
      if (!othersAllowed && !asked.contains(key)) {
        String fix = faults.isFull() ? "" : Words.choose(key, new LinkedHashSet<>(asked));
        fault(Words.printable(key), Words.quote(key) + " is not a known field", fix);
      }
    }
  }

  private List<Node> items(String key) {
    Optional<Node> value = node(key);
    if (value.isPresent() && value.get() instanceof Node.Arr list) {
      return list.items();
    }
    value.ifPresent(
        other -> fault(key, other.quoted() + " is not a list", "write it as [..., ...]"));
    return List.of();
  }

  private <T> List<T> list(String key, BiFunction<Node, Place, T> reader) {
    List<Node> items = items(key);
    List<T> read = new ArrayList<>(items.size());
    Place list = place.child(key);
    for (Node item : items) {
      read.add(reader.apply(item, list.item(read.size())));
    }
    return read;
  }

  private double asNumber(Node value, Place at) {
    if (value instanceof Node.Num number) {
      return number.value();
    }
    faults.add(
        at,
        value.quoted() + " is not a number",
        "write a number such as 12 or 2.5, with no quotes");
    return 1;
  }

  private int asWhole(Node value, Place at) {
    double number = asNumber(value, at);
    if (number != Math.rint(number)) {
      faults.add(at, value.quoted() + " is not a whole number", "use a whole number");
    } else if (Math.abs(number) > Integer.MAX_VALUE) {
      faults.add(at, value.quoted() + " is out of range", "use a number below 2 billion");
    } else {
      return (int) number;
    }
    return 1;
  }

  private String asText(Node value, Place at) {
    if (value instanceof Node.Text text) {
      return text.text();
    }
    if (value instanceof Node.Num number) {
      return number.text();
    }
    faults.add(at, value.quoted() + " is not text", "write it in double quotes");
    return "";
  }
}
