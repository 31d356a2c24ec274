package dev.taut.document;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** A list of jobs kept by column. Each job is made as it is read, so a million take little room. */
public final class JobColumns {
  private final int count;
  private final List<String> keys = new ArrayList<>();
  private final List<IntFunction<Node>> columns = new ArrayList<>();

  public JobColumns(int count) {
    this.count = count;
  }

  /** Adds a field whose value is {@link Node.Word#NULL} where a job has none. */
  public JobColumns add(String key, IntFunction<Node> values) {
    keys.add(key);
    columns.add(values);
    return this;
  }

  /** Adds a field whose value is NaN where a job has none. */
  public JobColumns numbers(String key, double[] values) {
    return add(key, job -> Double.isNaN(values[job]) ? Node.Word.NULL : Node.of(values[job]));
  }

  public JobColumns texts(String key, List<String> values) {
    return add(key, job -> Node.of(values.get(job)));
  }

  /** Adds a field that holds a list of ids, and is absent where that is empty. */
  public JobColumns lists(String key, List<List<String>> values) {
    return add(
        key,
        job ->
            values.get(job).isEmpty()
                ? Node.Word.NULL
                : Node.list(values.get(job), id -> Node.of(id)));
  }

  public Node.Arr build() {
    return new Node.Arr(
        new AbstractList<>() {
          @Override
          public Node get(int job) {
            List<String> present = new ArrayList<>(keys.size());
            List<Node> values = new ArrayList<>(keys.size());
            for (int at = 0; at < keys.size(); at++) {
              Node value = columns.get(at).apply(job);
              if (value != Node.Word.NULL) {
                present.add(keys.get(at));
                values.add(value);
              }
            }
            return new Node.Obj(present, values);
          }

          @Override
          public int size() {
            return count;
          }
        });
  }
}
