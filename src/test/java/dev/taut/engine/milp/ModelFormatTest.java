package dev.taut.engine.milp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.document.Words;
import dev.taut.testing.Outside;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFormatTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Each trap at once: a constant, many digits, open sides, an unused and a wide integer. */
  private static LinearModel trapModel() {
    LinearModel model = new LinearModel();
    Variable count = model.integer("count", 0, 100);
    Variable free = model.continuous("shift", -INFINITY, INFINITY);
    Variable below = model.continuous("below", -INFINITY, -2);
    model.binary("unused");
    model.atLeast("need", Expression.of(1.0000001, count).plus(count).minus(count), 7.0000008);
    model.equal("tie", Expression.of(free).plus(count).plus(1), 0);
    model.atMost("nothing", new Expression(), 1);
    model.minimise(Expression.of(3, count).plus(free).minus(below).plus(10.5));
    return model;
  }

  @ParameterizedTest
  @ValueSource(strings = {"LP", "MPS"})
  void outsideSolversReadEveryTrapAlike(ModelFormat format, @TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("model." + Words.of(format));
    try (Writer out = Files.newBufferedWriter(file)) {
      format.write(trapModel(), List.of("two\nlines"), out);
    }
    assertTrue(Files.readString(file).contains("1.0000001"));
    // Within their tolerances the solvers may take 7 or 8, so the count is pinned by a plain row.
    LinearModel pinned = trapModel();
    pinned.atLeast("pin", Expression.of(pinned.variables().get(0)), 7.5);
    try (Writer out = Files.newBufferedWriter(file)) {
      format.write(pinned, List.of("two\nlines"), out);
    }
    assertEquals(3 * 8 - 9 + 2 + 10.5, Outside.glpsol(file), 1e-9);
    assertEquals(3 * 8 - 9 + 2 + 10.5, Outside.cbc(file), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"count", "End", "e12", "job 1", "1x"})
  void aRepeatedOrUnsafeNameIsRefused(String name) {
    LinearModel model = trapModel();
    model.binary(name);
    assertThrows(
        IllegalArgumentException.class,
        () -> ModelFormat.LP.write(model, List.of(), new StringWriter()));
  }
}
