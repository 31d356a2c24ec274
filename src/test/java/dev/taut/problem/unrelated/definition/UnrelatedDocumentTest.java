package dev.taut.problem.unrelated.definition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.InvalidInputException;
import dev.taut.document.json.JsonReader;
import dev.taut.problem.unrelated.UnrelatedInstance;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnrelatedDocumentTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          linear | `` | 'duration':[1,2,3],'rate':1,'maxResource':0 | jobs[0].duration | 3 values for 2 machines
          linear | `` | 'duration':[1],'rate':1,'maxResource':0 | jobs[0].duration | 1 value for 2 machines
          linear | `` | 'duration':[1,-2],'rate':1,'maxResource':0 | jobs[0].duration[1] | -2 is negative
          linear | `` | 'duration':1,'maxResource':0 | jobs[0].rate | a linear resource needs it
          linear | `` | 'duration':8,'rate':2,'maxResource':[4,5] | jobs[0].maxResource[1] | use at most 4
          linear | 'positionFactors':[1,0.5], | 'duration':8,'rate':2,'maxResource':3 | jobs[0].maxResource | use at most 2
          linear | 'positionFactors':[1], | 'duration':8,'rate':2,'maxResource':3 | positionFactors | 1 factor for 2 jobs
          linear | 'positionFactors':[1,0], | 'duration':8,'rate':2,'maxResource':0 | positionFactors[1] | above 0
          linear | 'positionFactors':[1,1],'positionExponent':0, | 'duration':8,'rate':2,'maxResource':0 | positionFactors | keep one
          linear | 'positionExponent':900, | 'duration':8,'rate':2,'maxResource':0 | positionExponent | nearer to 0
          convex | `` | 'duration':8 | jobs[0].minResource | would take for ever
          convex | `` | 'duration':8,'minResource':0 | jobs[0].minResource | would take for ever
          convex | `` | 'duration':8,'minResource':2,'maxResource':1 | jobs[0].maxResource | below the minResource
          convex | `` | 'duration':8,'minResource':2,'maxResource':[] | jobs[0].maxResource | 0 values for 2 machines
          convex | 'exponent':0, | 'duration':8,'minResource':1 | exponent | above 0
          convex | 'exponent':20, | 'duration':8,'minResource':1e-6 | jobs[0].minResource | longer than 1e100
          """)
  void badInputNamesThePlaceAndTheFix(
      String resource, String top, String job, String place, String words) {
    String message =
        assertThrows(InvalidInputException.class, () -> read(resource, top, "'unitCost':1," + job))
            .getMessage();
    assertTrue(String.valueOf(message).contains(place + ":") && message.contains(words), message);
  }

  @Test
  void aFreeConvexResourceNeedsALimit() {
    String job = "'unitCost':0,'duration':8,'minResource':1";
    String message =
        assertThrows(InvalidInputException.class, () -> read("convex", "", job)).getMessage();
    assertTrue(String.valueOf(message).contains("add maxResource"), message);
    assertEquals(2, read("convex", "", job + ",'maxResource':4").jobCount());
  }

  @Test
  void aJobMayBeCompressedToZeroThoughRoundingOvershoots() {
    assertEquals(
        2, read("linear", "", "'unitCost':1,'duration':0.3,'rate':0.1,'maxResource':3").jobCount());
  }

  private static UnrelatedInstance read(String resource, String top, String job) {
    String text =
        "{'machines':2,'objective':'tadc','resource':'%s',%s'jobs':[{'id':'a',%s},{'id':'b',%s}]}"
            .formatted(resource, top, job, job)
            .replace('\'', '"');
    return new UnrelatedProblem().fromDocument(JsonReader.parse("test", text), Set.of());
  }
}
