package dev.taut.json;

import dev.taut.api.InvalidInputException;
import dev.taut.document.Node;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;

/** Reads JSON text into a document. */
public final class JsonReader {
  // Jackson accepts a repeated key by default.
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();

  private JsonReader() {}

  /**
   * Parses one JSON value.
   *
   * @param file what a message calls the text
   * @throws InvalidInputException if the text is not JSON
   */
  public static Node parse(String file, String text) {
    try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), text)) {
      if (parser.nextToken() == null) {
        throw new InvalidInputException(file + ": the file is empty");
      }
      return value(parser);
    } catch (JacksonException malformed) {
      throw new InvalidInputException(file + ": " + malformed.getMessage());
    }
  }

  private static Node value(JsonParser parser) {
    return switch (parser.currentToken()) {
      case START_OBJECT -> {
        List<String> keys = new ArrayList<>();
        List<Node> values = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
          keys.add(parser.currentName());
          parser.nextToken();
          values.add(value(parser));
        }
        yield new Node.Obj(List.copyOf(keys), List.copyOf(values));
      }
      case START_ARRAY -> {
        List<Node> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(value(parser));
        }
        yield new Node.Arr(items);
      }
      case VALUE_STRING -> Node.of(parser.getString());
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> {
        String spelling = parser.getString();
        Node.Num number = Node.of(parser.getDoubleValue());
        yield number.text().equals(spelling) ? number : new Node.Num(number.value(), spelling);
      }
      case VALUE_TRUE -> Node.Word.TRUE;
      case VALUE_FALSE -> Node.Word.FALSE;
      default -> Node.Word.NULL;
    };
  }
}
