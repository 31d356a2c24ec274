package dev.taut.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Builds a {@link Node.Obj}. An empty optional adds nothing, and a repeated key replaces. */
public final class ObjBuilder {
  private final List<String> keys = new ArrayList<>();
  private final List<Node> values = new ArrayList<>();

  public ObjBuilder put(String key, Node value) {
    int at = keys.indexOf(key);
    if (at >= 0) {
      values.set(at, value);
    } else {
      keys.add(key);
      values.add(value);
    }
    return this;
  }

  public ObjBuilder put(String key, double value) {
    return put(key, Node.of(value));
  }

  public ObjBuilder put(String key, String value) {
    return put(key, Node.of(value));
  }

  public ObjBuilder put(String key, double[] value) {
    return put(key, Node.of(value));
  }

  public ObjBuilder put(String key, int[] value) {
    return put(key, Node.of(value));
  }

  public ObjBuilder put(String key, OptionalDouble value) {
    return value.isPresent() ? put(key, value.getAsDouble()) : this;
  }

  public ObjBuilder put(String key, OptionalInt value) {
    return value.isPresent() ? put(key, value.getAsInt()) : this;
  }

  public ObjBuilder put(String key, Optional<String> value) {
    return value.isPresent() ? put(key, value.get()) : this;
  }

  public Node.Obj build() {
    return new Node.Obj(List.copyOf(keys), List.copyOf(values));
  }
}
