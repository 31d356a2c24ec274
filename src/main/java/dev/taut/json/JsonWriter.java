package dev.taut.json;

import dev.taut.document.Node;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import tools.jackson.core.io.JsonStringEncoder;

/** Writes a document as JSON. Outer values get a line each, so that a job or a run is one line. */
public final class JsonWriter {
  private final Writer out;
  private final boolean indented;

  private JsonWriter(Writer out, boolean indented) {
    this.out = out;
    this.indented = indented;
  }

  /** Writes the document for people and programs to read, ending in a line break. */
  public static void write(Node document, Writer out) throws IOException {
    new JsonWriter(out, true).value(document, 0);
    out.write('\n');
  }

  /** Returns the document on one line. */
  public static String line(Node document) {
    StringWriter text = new StringWriter();
    try {
      new JsonWriter(text, false).value(document, 0);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  private void value(Node node, int depth) throws IOException {
    if (node instanceof Node.Obj object) {
      boolean broken = indented && depth == 0;
      out.write('{');
      for (int at = 0; at < object.keys().size(); at++) {
        separate(at, broken, depth);
        text(object.keys().get(at));
        out.write(": ");
        value(object.values().get(at), depth + 1);
      }
      out.write(broken ? "\n}" : "}");
    } else if (node instanceof Node.Arr list) {
      List<Node> items = list.items();
      boolean broken =
          indented && depth == 1 && !items.isEmpty() && items.get(0) instanceof Node.Obj;
      out.write('[');
      for (int at = 0; at < items.size(); at++) {
        separate(at, broken, depth);
        value(items.get(at), depth + 1);
      }
      out.write(broken ? "\n  ]" : "]");
    } else if (node instanceof Node.Text text) {
      text(text.text());
    } else if (node instanceof Node.Num number && !Double.isFinite(number.value())) {
      throw new IllegalArgumentException("JSON cannot hold " + number.value());
    } else {
      out.write(node.quoted());
    }
  }

  private void separate(int at, boolean broken, int depth) throws IOException {
    if (at > 0) {
      out.write(broken ? "," : ", ");
    }
    if (broken) {
      out.write(depth == 0 ? "\n  " : "\n    ");
    }
  }

  private void text(String text) throws IOException {
    StringBuilder escaped = new StringBuilder("\"");
    JsonStringEncoder.getInstance().quoteAsString(text, escaped);
    out.append(escaped.append('"'));
  }
}
