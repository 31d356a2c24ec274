package dev.taut.portfolio.child;

import dev.taut.document.Node;
import dev.taut.document.json.JsonReader;
import dev.taut.document.json.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Optional;

/** One line between parent and child. Native code may print too, so ours carry a mark. */
record Message(Type type, Node body) {
  private static final String MARK = "@taut ";

  /** What a line says. The parent sends the first two. */
  enum Type {
    TASK,
    STOP,
    READY,
    SCHEDULE,
    CERTIFICATE,
    BOUND,
    INFEASIBLE,
    REMARK,
    WARNING,
    FINISHED,
    OUT_OF_TIME,
    UNAVAILABLE,
    FAILED
  }

  static Message of(Type type) {
    return new Message(type, Node.Word.NULL);
  }

  static Message of(Type type, String text) {
    return new Message(type, Node.of(text));
  }

  /** Returns the line's message, unless it is someone else's output or was cut short by a death. */
  static Optional<Message> parse(String line) {
    int space = line.indexOf(' ', MARK.length());
    if (!line.startsWith(MARK) || space < 0) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          new Message(
              Type.valueOf(line.substring(MARK.length(), space)),
              JsonReader.parse("message", line.substring(space))));
    } catch (IllegalArgumentException garbled) {
      return Optional.empty();
    }
  }

  void writeTo(Writer out) throws IOException {
    out.write("\n" + MARK + type + " " + JsonWriter.line(body) + "\n");
    out.flush();
  }

  String text() {
    return ((Node.Text) body).text();
  }

  double number() {
    return ((Node.Num) body).value();
  }
}
