package dev.taut.document;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A value of a document, whatever file format it came from. */
public sealed interface Node {
  /** Named values in their order. The rows of a table share one list of keys. */
  record Obj(List<String> keys, List<Node> values) implements Node {
    public Optional<Node> get(String key) {
      int at = keys.indexOf(key);
      return at < 0 ? Optional.empty() : Optional.of(values.get(at));
    }

    /** Returns a copy in which the key has this value. */
    public Obj with(String key, Node value) {
      ObjBuilder copy = new ObjBuilder();
      for (int at = 0; at < keys.size(); at++) {
        copy.put(keys.get(at), values.get(at));
      }
      return copy.put(key, value).build();
    }
  }

  /** A list. It may compute its items on demand, so that a large document is never held whole. */
  record Arr(List<Node> items) implements Node {}

  /** Text. */
  record Text(String text) implements Node {}

  /** A number, with its spelling in the file where {@link Numbers#exact} would give another. */
  record Num(double value, @Nullable String spelling) implements Node {
    public String text() {
      return spelling != null ? spelling : Numbers.exact(value);
    }
  }

  /** JSON's three words. */
  enum Word implements Node {
    TRUE,
    FALSE,
    NULL
  }

  static ObjBuilder object() {
    return new ObjBuilder();
  }

  static Num of(double value) {
    return SmallNumbers.share(value);
  }

  static Text of(String text) {
    return new Text(text);
  }

  static Arr of(double[] values) {
    return new Arr(Arrays.stream(values).<Node>mapToObj(Node::of).toList());
  }

  static Arr of(int[] values) {
    return new Arr(Arrays.stream(values).<Node>mapToObj(Node::of).toList());
  }

  /** Returns a view of an immutable list whose items are made as they are read. */
  static <T> Arr list(List<T> items, Function<? super T, ? extends Node> toNode) {
    return list(items.size(), index -> toNode.apply(items.get(index)));
  }

  /** Returns a list whose items are made from their index as they are read. */
  static Arr list(int size, IntFunction<? extends Node> toNode) {
    return new Arr(
        new AbstractList<>() {
          @Override
          public Node get(int index) {
            return toNode.apply(index);
          }

          @Override
          public int size() {
            return size;
          }
        });
  }

  /** Returns this value as a message quotes it. */
  default String quoted() {
    if (this instanceof Text text) {
      return Words.quote(text.text());
    }
    if (this instanceof Num number) {
      return number.text();
    }
    if (this instanceof Word word) {
      return Words.of(word);
    }
    return this instanceof Arr ? "a list" : "an object";
  }
}
