package dev.taut.document.json;

import dev.taut.document.Node;
import dev.taut.document.WholeNumbers;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import tools.jackson.core.io.JsonStringEncoder;

/** Writes a document as JSON. Outer values get a line each, so that a job or a run is one line. */
public final class JsonWriter {
  private static final int CHUNK = 1 << 15;

  // A Writer takes a lock on every call, which would cost more than all the rest.
  private final StringBuilder pending = new StringBuilder();
  private final Writer out;
  private final boolean indented;

  private JsonWriter(Writer out, boolean indented) {
    this.out = out;
    this.indented = indented;
  }

  /** Writes the document for people and programs to read, ending in a line break. */
  public static void write(Node document, Writer out) throws IOException {
    new JsonWriter(out, true).document(document);
    out.write('\n');
  }

  /** Returns the document on one line. */
  public static String line(Node document) {
    StringWriter text = new StringWriter();
    try {
      new JsonWriter(text, false).document(document);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  private void document(Node document) throws IOException {
    value(document, 0);
    out.append(pending);
  }

  private void value(Node node, int depth) throws IOException {
    if (pending.length() > CHUNK) {
      out.append(pending);
      pending.setLength(0);
    }
    if (node instanceof Node.Obj object) {
      boolean broken = indented && depth == 0;
      pending.append('{');
      for (int at = 0; at < object.keys().size(); at++) {
        separate(at, broken, depth);
        text(object.keys().get(at));
        pending.append(": ");
        value(object.values().get(at), depth + 1);
      }
      pending.append(broken ? "\n}" : "}");
    } else if (node instanceof Node.Arr list && list.items() instanceof WholeNumbers numbers) {
      wholeNumbers(numbers);
    } else if (node instanceof Node.Arr list) {
      List<Node> items = list.items();
      boolean broken =
          indented && depth == 1 && !items.isEmpty() && items.get(0) instanceof Node.Obj;
      pending.append('[');
      for (int at = 0; at < items.size(); at++) {
        separate(at, broken, depth);
        value(items.get(at), depth + 1);
      }
      pending.append(broken ? "\n  ]" : "]");
    } else if (node instanceof Node.Text text) {
      text(text.text());
    } else if (node instanceof Node.Num number && !Double.isFinite(number.value())) {
      throw new IllegalArgumentException("JSON cannot hold " + number.value());
    } else if (node instanceof Node.Num number
        && number.value() == (int) number.value()
        && number.spelling() == null) {
      pending.append((int) number.value());
    } else {
      pending.append(node.quoted());
    }
  }

  private void wholeNumbers(WholeNumbers numbers) {
    pending.append('[');
    for (int at = 0; at < numbers.size(); at++) {
      separate(at, false, 0);
      pending.append(numbers.whole(at));
    }
    pending.append(']');
  }

  private void separate(int at, boolean broken, int depth) {
    if (at > 0) {
      pending.append(broken ? "," : ", ");
    }
    if (broken) {
      pending.append(depth == 0 ? "\n  " : "\n    ");
    }
  }

  private void text(String text) {
    JsonStringEncoder.getInstance().quoteAsString(text, pending.append('"'));
    pending.append('"');
  }
}
