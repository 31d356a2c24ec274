package dev.taut.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.taut.document.Node;
import dev.taut.document.json.JsonReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A chromedriver of our own on a loopback port, spoken to in the W3C WebDriver protocol. */
final class WebDriver implements AutoCloseable {
  private static final Pattern STARTED = Pattern.compile("started successfully on port (\\d+)");

  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private final Process process;
  private final String address;

  WebDriver(Path program) throws IOException {
    process =
        new ProcessBuilder(program.toString(), "--port=0")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    Optional<String> port =
        process
            .inputReader()
            .lines()
            .map(STARTED::matcher)
            .filter(Matcher::find)
            .map(found -> found.group(1))
            .findFirst();
    address =
        "http://127.0.0.1:" + port.orElseThrow(() -> new IOException(program + " did not start"));
  }

  static Node field(Node object, String... keys) {
    Node found = object;
    for (String key : keys) {
      found =
          ((Node.Obj) found)
              .get(key)
              .orElseThrow(() -> new AssertionError("no " + key + " in " + object));
    }
    return found;
  }

  /** Sends a command and returns its value. */
  Node send(String method, String path, String json) {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(address + path))
            .timeout(Duration.ofMinutes(3))
            .method(method, HttpRequest.BodyPublishers.ofString(json))
            .build();
    try {
      HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString());
      assertEquals(200, response.statusCode(), response::body);
      return field(JsonReader.parse(path, response.body()), "value");
    } catch (IOException | InterruptedException failure) {
      throw new AssertionError("chromedriver did not answer " + path, failure);
    }
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }
}
