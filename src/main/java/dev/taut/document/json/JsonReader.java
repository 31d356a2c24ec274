package dev.taut.document.json;

import dev.taut.api.InvalidInputException;
import dev.taut.document.Node;
import dev.taut.document.WholeNumbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.core.json.JsonFactory;

/** Reads JSON text into a document. */
public final class JsonReader {
  static final int MAX_DEPTH = 32;
  static final int MAX_KEYS = 10_000;
  static final int MAX_NUMBER_LENGTH = 400;
  private static final int LONGEST_INT = 9;
  private static final int LONG_LIST = 64;
  private static final Pattern ZERO = Pattern.compile("-?[0.]+(?:[eE].*)?");

  // Jackson accepts a repeated key by default.
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(MAX_DEPTH)
                  .maxNumberLength(MAX_NUMBER_LENGTH)
                  .build())
          .build();

  private final JsonParser parser;
  private List<String> lastKeys = List.of();

  private JsonReader(JsonParser parser) {
    this.parser = parser;
  }

  /**
   * Parses one JSON value.
   *
   * @param file what a message calls the text
   * @throws InvalidInputException if the text is not JSON, or is past a limit
   */
  public static Node parse(String file, String text) {
    return parse(file, text, JsonReader::document);
  }

  /** Counts the items of a list in the outermost object, keeping none of them in memory. */
  public static int count(String file, String text, String key) {
    return parse(file, text, reader -> reader.itemsOf(key));
  }

  private static <T> T parse(String file, String text, Function<JsonReader, T> reading) {
    String json = text.startsWith("\uFEFF") ? text.substring(1) : text;
    try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), json)) {
      try {
        if (parser.nextToken() == null) {
          throw new InvalidInputException(file + ": the file is empty");
        }
        return reading.apply(new JsonReader(parser));
      } catch (JacksonException malformed) {
        throw new InvalidInputException(file + ": " + SyntaxMessage.of(malformed, parser, json));
      }
    }
  }

  private int itemsOf(String key) {
    int items = 0;
    while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
      boolean wanted = parser.currentName().equals(key);
      if (parser.nextToken() == JsonToken.START_ARRAY && wanted) {
        for (; parser.nextToken() != JsonToken.END_ARRAY; items++) {
          parser.skipChildren();
        }
      }
      parser.skipChildren();
    }
    return items;
  }

  private Node document() {
    Node document = value();
    if (parser.nextToken() != null) {
      throw new StreamReadException(parser, SyntaxMessage.TRAILING);
    }
    return document;
  }

  private Node value() {
    return switch (parser.currentToken()) {
      case START_OBJECT -> object();
      case START_ARRAY -> {
        List<Node> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(value());
        }
        yield compact(items);
      }
      case VALUE_STRING -> Node.of(parser.getString());
      case VALUE_NUMBER_INT ->
          parser.getStringLength() <= LONGEST_INT ? Node.of(parser.getIntValue()) : number();
      case VALUE_NUMBER_FLOAT -> number();
      case VALUE_TRUE -> Node.Word.TRUE;
      case VALUE_FALSE -> Node.Word.FALSE;
      default -> Node.Word.NULL;
    };
  }

  /** A result may name 200 million machines, which would not fit as a node each. */
  private static Node compact(List<Node> items) {
    if (items.size() < LONG_LIST || !items.stream().allMatch(JsonReader::isPlainInt)) {
      return new Node.Arr(List.copyOf(items));
    }
    int[] values = items.stream().mapToInt(item -> (int) ((Node.Num) item).value()).toArray();
    return new Node.Arr(new WholeNumbers(values.length, index -> values[index]));
  }

  private static boolean isPlainInt(Node item) {
    return item instanceof Node.Num number
        && number.spelling() == null
        && number.value() == (int) number.value();
  }

  private Node object() {
    List<String> keys = new ArrayList<>();
    List<Node> values = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      if (keys.size() == MAX_KEYS) {
        throw new StreamReadException(parser, SyntaxMessage.TOO_MANY_KEYS);
      }
      keys.add(parser.currentName());
      parser.nextToken();
      values.add(value());
    }
    if (!keys.equals(lastKeys)) {
      lastKeys = List.copyOf(keys);
    }
    return new Node.Obj(lastKeys, List.copyOf(values));
  }

  private Node number() {
    String spelling = parser.getString();
    Node.Num number = Node.of(Double.parseDouble(spelling));
    if (Double.isInfinite(number.value())
        || (number.value() == 0 && !ZERO.matcher(spelling).matches())) {
      throw new StreamReadException(parser, SyntaxMessage.OUT_OF_RANGE);
    }
    return number.text().equals(spelling) ? number : new Node.Num(number.value(), spelling);
  }
}
