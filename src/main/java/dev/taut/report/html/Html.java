package dev.taut.report.html;

import dev.taut.document.Node;
import dev.taut.document.Numbers;
import dev.taut.document.Words;
import dev.taut.document.json.JsonWriter;
import java.util.List;
import java.util.stream.Collectors;

/** Trusted markup. Text becomes markup only by being escaped here. */
public final class Html {
  public static final Html EMPTY = new Html("");

  private static final String SLOT = "{}";

  private final String markup;

  private Html(String markup) {
    this.markup = markup;
  }

  /** Returns the text, safe between tags and inside a quoted attribute. */
  public static Html text(String text) {
    StringBuilder escaped = new StringBuilder();
    for (char letter : Words.printable(text).toCharArray()) {
      switch (letter) {
        case '&', '<', '>', '"', '\'' -> escaped.append("&#").append((int) letter).append(';');
        default -> escaped.append(letter);
      }
    }
    return new Html(escaped.toString());
  }

  /**
   * Fills each {@code {}} of a template with the next value.
   *
   * @param template markup of our own, never a user's text
   * @param values markup, which stays as it is, or anything else, which is escaped
   */
  public static Html of(String template, Object... values) {
    StringBuilder filled = new StringBuilder();
    int from = 0;
    for (Object value : values) {
      int slot = template.indexOf(SLOT, from);
      if (slot < 0) {
        throw new IllegalArgumentException("too many values for " + template);
      }
      filled.append(template, from, slot).append(from(value).markup);
      from = slot + SLOT.length();
    }
    if (template.indexOf(SLOT, from) >= 0) {
      throw new IllegalArgumentException("too few values for " + template);
    }
    return new Html(filled.append(template, from, template.length()).toString());
  }

  /** Returns the parts, each on a line of its own. */
  public static Html join(List<Html> parts) {
    return new Html(parts.stream().map(Html::toString).collect(Collectors.joining("\n")));
  }

  public static Html paragraph(String text) {
    return of("<p>{}</p>", text);
  }

  /** Returns a paragraph in small print. */
  public static Html note(String text) {
    return of("<p class='note'>{}</p>", text);
  }

  /** Returns a paragraph that stands out. */
  public static Html warning(String text) {
    return of("<p class='warning'>{}</p>", text);
  }

  /** Returns content that is hidden until the reader opens it. */
  public static Html folded(String summary, Html content) {
    return of("<details><summary>{}</summary>{}</details>", summary, content);
  }

  /** Returns text of several lines in a fixed-width font, such as a table to copy. */
  public static Html preformatted(String text) {
    return of("<pre tabindex='0'>{}</pre>", join(text.lines().map(Html::text).toList()));
  }

  /** Returns a document as an element that a script can parse and a browser never runs. */
  public static Html data(String id, Node document) {
    // Only "<" can end a script element, and in JSON it occurs only inside strings.
    Html json = new Html(JsonWriter.line(document).replace("<", "\\u003c"));
    return of("<script type='application/json' id='{}'>{}</script>", id, json);
  }

  static Html from(Object value) {
    if (value instanceof Html html) {
      return html;
    }
    return text(value instanceof Double number ? Numbers.brief(number) : value.toString());
  }

  /** Returns the markup. */
  @Override
  public String toString() {
    return markup;
  }
}
