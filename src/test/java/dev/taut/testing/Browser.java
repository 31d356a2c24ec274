package dev.taut.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.taut.document.Node;
import dev.taut.document.json.JsonReader;
import dev.taut.document.json.JsonWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.StringJoiner;

/** A headless Chromium. Starting one is costly, so let the tests of a class share it. */
public final class Browser implements AutoCloseable {
  // Keys, as WebDriver spells them.
  public static final String TAB = "\ue004";
  public static final String ENTER = "\ue007";
  public static final String ESCAPE = "\ue00c";
  public static final String RIGHT = "\ue014";
  public static final String DOWN = "\ue015";

  private static final String FLAGS =
      """
      --headless
      --disable-gpu
      --disable-quic
      --no-first-run
      --disable-background-networking
      --disable-component-update
      --disable-sync
      --disable-dev-shm-usage
      --hide-scrollbars
      --host-resolver-rules=MAP * ~NOTFOUND
      """;

  private final WebDriver driver;
  private final String session;
  private String opened = "";

  private Browser(WebDriver driver, Path chromium) {
    List<String> flags = new ArrayList<>(FLAGS.lines().toList());
    if (System.getProperty("user.name").equals("root")) {
      flags.add("--no-sandbox"); // Chromium refuses to start as root without it.
    }
    String capabilities =
        """
        {"capabilities": {"alwaysMatch": {"goog:chromeOptions": {"binary": %s, "args": %s},
          "goog:loggingPrefs": {"browser": "ALL", "performance": "ALL"}}}}
        """
            .formatted(quoted(chromium.toString()), JsonWriter.line(Node.list(flags, Node::of)));
    this.driver = driver;
    session =
        "/session/"
            + text(WebDriver.field(driver.send("POST", "/session", capabilities), "sessionId"));
    resize(1200, 900);
  }

  /** Starts a browser, or skips the test where Chromium or its driver is missing. */
  public static Browser start() throws IOException {
    Path chromium = Outside.require("chromium");
    WebDriver driver = new WebDriver(Outside.require("chromedriver"));
    try {
      return new Browser(driver, chromium);
    } catch (RuntimeException | AssertionError failure) {
      driver.close();
      throw failure;
    }
  }

  /** Opens a file, and forgets what earlier pages logged. */
  public Browser open(Path page) {
    log("browser");
    log("performance");
    opened = page.toUri().toString();
    post("/url", "{\"url\": " + quoted(opened) + "}");
    return settle();
  }

  /** Asserts that the page has logged nothing to the console and asked for no other file. */
  public void assertQuiet() {
    assertEquals(List.of(), log("browser"), "console messages");
    List<String> requests =
        log("performance").stream()
            .map(entry -> WebDriver.field(JsonReader.parse("log", entry), "message"))
            .filter(
                event -> text(WebDriver.field(event, "method")).equals("Network.requestWillBeSent"))
            .map(event -> text(WebDriver.field(event, "params", "request", "url")))
            .filter(
                url -> !url.startsWith("data:") && !url.startsWith("chrome") && !url.equals(opened))
            .toList();
    assertEquals(List.of(), requests, "requests");
  }

  /** Returns the value of a JavaScript expression, as text. */
  public String eval(String expression) {
    String script = quoted("return (async () => String(await (" + expression + ")))()");
    return text(post("/execute/sync", "{\"args\": [], \"script\": " + script + "}"));
  }

  public double number(String expression) {
    return Double.parseDouble(eval(expression));
  }

  /** Returns the text that the first element with this CSS selector shows. */
  public String textOf(String selector) {
    return eval(element(selector) + ".innerText");
  }

  public int count(String selector) {
    return (int) number("document.querySelectorAll(" + quoted(selector) + ").length");
  }

  /** Moves the mouse to the middle of an element. */
  public Browser hover(String selector) {
    return mouse("mouseMoved", selector, "");
  }

  public Browser click(String selector) {
    String left = ", \"button\": \"left\", \"clickCount\": 1";
    return hover(selector)
        .mouse("mousePressed", selector, left)
        .mouse("mouseReleased", selector, left);
  }

  /** Presses each character of the text as a key. */
  public Browser press(String keys) {
    StringJoiner strokes =
        new StringJoiner(
            ", ", "{\"actions\": [{\"type\": \"key\", \"id\": \"keys\", \"actions\": [", "]}]}");
    for (int at = 0; at < keys.length(); at++) {
      String key = keys.substring(at, at + 1);
      for (String type : List.of("keyDown", "keyUp")) {
        strokes.add(JsonWriter.line(Node.object().put("type", type).put("value", key).build()));
      }
    }
    post("/actions", strokes.toString());
    return settle();
  }

  public Browser resize(int width, int height) {
    devTools(
        "Emulation.setDeviceMetricsOverride",
        "{\"width\": "
            + width
            + ", \"height\": "
            + height
            + ", \"deviceScaleFactor\": 1, \"mobile\": false}");
    return settle();
  }

  /** Chooses "screen" or "print", and "light" or "dark". */
  public Browser emulate(String media, String scheme) {
    devTools(
        "Emulation.setEmulatedMedia",
        "{\"media\": %s, \"features\": [{\"name\": \"prefers-color-scheme\", \"value\": %s}]}"
            .formatted(quoted(media), quoted(scheme)));
    return settle();
  }

  /** Saves what the window shows as a PNG. */
  public void screenshot(Path file) throws IOException {
    Files.write(
        file, Base64.getDecoder().decode(text(driver.send("GET", session + "/screenshot", ""))));
  }

  /** Sends a command of the Chrome DevTools protocol, with its parameters in JSON. */
  public Node devTools(String command, String parameters) {
    return post(
        "/goog/cdp/execute", "{\"cmd\": " + quoted(command) + ", \"params\": " + parameters + "}");
  }

  /** Waits until the page has drawn what it had planned to. */
  public Browser settle() {
    eval("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
    return this;
  }

  @Override
  public void close() {
    try (driver) {
      driver.send("DELETE", session, "");
    }
  }

  private Browser mouse(String type, String selector, String more) {
    eval(element(selector) + ".scrollIntoViewIfNeeded()");
    String place =
        eval(
            "(box => `\"x\": ${box.x + box.width / 2}, \"y\": ${box.y + box.height / 2}`)("
                + element(selector)
                + ".getBoundingClientRect())");
    devTools("Input.dispatchMouseEvent", "{\"type\": " + quoted(type) + ", " + place + more + "}");
    return settle();
  }

  private List<String> log(String type) {
    Node.Arr entries = (Node.Arr) post("/se/log", "{\"type\": " + quoted(type) + "}");
    return entries.items().stream().map(entry -> text(WebDriver.field(entry, "message"))).toList();
  }

  private Node post(String command, String json) {
    return driver.send("POST", session + command, json);
  }

  private static String element(String selector) {
    return "document.querySelector(" + quoted(selector) + ")";
  }

  private static String quoted(String text) {
    return JsonWriter.line(Node.of(text));
  }

  private static String text(Node node) {
    return ((Node.Text) node).text();
  }
}
