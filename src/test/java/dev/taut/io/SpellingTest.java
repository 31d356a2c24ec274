package dev.taut.io;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.taut.document.Node;
import dev.taut.problem.Posed;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class SpellingTest {
  private static final int SPELLINGS = Integer.getInteger("taut.spellings", 8);

  @Test
  void anInstanceReadsBackTheSameInAnySpelling() {
    long seed = 0;
    for (Posed<?> posed : Samples.all()) {
      List<Node> rows = Samples.rows(posed);
      for (int round = 0; round < SPELLINGS; round++) {
        byte[] file = new Spelling(++seed).write(rows);
        Supplier<String> shown =
            () ->
                new String(file, StandardCharsets.ISO_8859_1).replace("\0", "").replace('\r', '\n');
        List<Node> read =
            assertDoesNotThrow(() -> Samples.rows(Samples.withOptions(posed, file).read()), shown);
        assertEquals(Set.copyOf(rows), Set.copyOf(read), shown);
      }
    }
  }
}
