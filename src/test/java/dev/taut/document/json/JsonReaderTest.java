package dev.taut.document.json;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.InvalidInputException;
import dev.taut.document.Node;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {"a": 1, "a": 2}            | (a)           | the key is repeated
      {"jobs": [{"id": 1},]}      | column 21     | no comma after the last item
      {"jobs": [{"id": 1,}]}      | jobs[0]       | remove a last comma
      {"a": 1 "b": 2}             | line 1        | a comma or a closing bracket is missing
      {"a": [1, 2                 | a[1]          | ends too early
      {"a": [1, 2}                | line 1        | brackets do not match
      {"a": 1} {"a": 2}           | line 1        | more text follows
      {"a": 1} x                  | line 1        | more text follows
      {"a": NaN}                  | NaN           | no NaN or Infinity
      {"a": 1e999}                | 1e999         | too large or too small
      {"a": 1e-999}               | 1e-999        | too large or too small
      {"a": 007}                  | 007           | not a JSON number
      {'a': 1}                    | 'a'           | double quotes
      {"a" 1}                     | line 1        | a colon must follow
      {"a": "C:\\data"}           | (a)           | starts no escape
      {"a": 1 /* one */}          | line 1        | no comments
      """)
  void namesThePlaceAndTheFix(String json, String place, String fix) {
    String message = refusal(json);
    assertTrue(
        message.startsWith("f.json: line 1") && message.contains(place) && message.contains(fix),
        message);
  }

  @Test
  void refusesWhatIsPastALimit() {
    assertTrue(refusal("[".repeat(100_000)).contains("deeper than the limit of 32"));
    assertTrue(refusal("[" + "1".repeat(100_000) + "]").contains("limit of 400 digits"));
    assertEquals("f.json: the file is empty", refusal(" \n"));
  }

  @Test
  void writesWhatItRead() {
    String json =
        "{\"id\": 1.50, \"long\": 12345678901234567890, \"text\": \"a\\\"\\né\", \"all\": [0, -3, 0.1, true, null, {}]}";
    assertEquals(json, JsonWriter.line(JsonReader.parse("f", "\uFEFF" + json)));
  }

  @Test
  void writesADocumentLongerThanItsBuffer() {
    Node numbers = Node.of(IntStream.range(0, 50_000).toArray());
    assertEquals(numbers, JsonReader.parse("f", JsonWriter.line(numbers)));
  }

  @Test
  void countsOneListAlone() {
    assertEquals(
        3,
        JsonReader.count(
            "f",
            "{\"a\": {\"jobs\": [1]}, \"jobs\": [{\"x\": [1, 2]}, {}, 4], \"b\": [5]}",
            "jobs"));
  }

  private static String refusal(String json) {
    return assertThrows(InvalidInputException.class, () -> JsonReader.parse("f.json", json))
        .getMessage();
  }

  @Test
  void aLongListKeepsEveryNumber() {
    for (String last : new String[] {"70000", "2.5", "3000000000", "null"}) {
      String list = "[" + "9000, ".repeat(100) + last + "]";
      assertEquals(list, JsonWriter.line(JsonReader.parse("f", list)));
    }
  }
}
