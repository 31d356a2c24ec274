package dev.taut.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;

/**
 * One HTML file with its styles and scripts inside. Its content security policy lets the browser
 * fetch nothing, and run no script but those given here.
 */
public final class Page {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
      style-src 'unsafe-inline'; img-src data:; script-src {}">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <link rel="icon" href="data:,">
      <title>{} · Taut</title>
      """;

  private final String title;
  private final List<Html> body = new ArrayList<>();
  private final StringBuilder styles = new StringBuilder(resource(Page.class, "page.css"));
  private final StringBuilder scripts = new StringBuilder();

  /** Starts a page with its heading and one line under it. */
  public Page(String title, String subtitle) {
    this.title = title;
    body.add(Html.of("<header><h1>{}</h1>{}</header>", title, Html.note(subtitle)));
  }

  public Page add(Html content) {
    body.add(content);
    return this;
  }

  /** Adds the answer in a sentence. */
  public Page answer(String sentence) {
    return add(Html.of("<p class='answer'>{}</p>", sentence));
  }

  public Page section(String heading, Html... content) {
    return add(Html.of("<section><h2>{}</h2>\n{}</section>", heading, Html.join(List.of(content))));
  }

  /** Adds a style sheet that lies beside the class. */
  public Page style(Class<?> owner, String name) {
    styles.append(resource(owner, name));
    return this;
  }

  /** Adds a script that lies beside the class. All scripts share one scope, in this order. */
  public Page script(Class<?> owner, String name) {
    scripts.append(resource(owner, name));
    return this;
  }

  /** Writes the page, which must be stored as UTF-8. */
  public void write(Writer out) throws IOException {
    String script = "'use strict';\n" + scripts;
    out.append(
        Html.of(HEAD, Html.of(scripts.isEmpty() ? "'none'" : hash(script)), title).toString());
    out.append("<style>\n").append(styles).append("</style>\n</head>\n<body>\n<main>\n");
    for (Html part : body) {
      out.append(part.toString()).append('\n');
    }
    out.append("</main>\n");
    if (!scripts.isEmpty()) {
      out.append("<script>").append(script).append("</script>\n");
    }
    out.append("</body>\n</html>\n");
  }

  private static String hash(String script) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  private static String resource(Class<?> owner, String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      // A browser hashes a script after it has turned CRLF into LF.
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
