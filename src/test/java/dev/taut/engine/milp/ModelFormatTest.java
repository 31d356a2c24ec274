package dev.taut.engine.milp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.document.Words;
import dev.taut.model.Term;
import dev.taut.testing.Outside;
import java.io.IOException;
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
    Variable count = model.single("count", "").integer(0, 100);
    Variable free = model.single("shift", "").continuous(-INFINITY, INFINITY);
    Variable below = model.single("below", "").continuous(-INFINITY, -2);
    model.single("unused", "").binary();
    model.require("need", count.times(1.0000001).plus(count).minus(count).atLeast(7.0000008));
    model.require("tie", free.plus(count).plus(1).equalTo(0));
    model.require("nothing", Term.of(0).atMost(1));
    model.minimise(count.times(3).plus(free).minus(below).plus(10.5));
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
    pinned.require("pin", pinned.variables().get(0).atLeast(7.5));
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
    assertThrows(IllegalArgumentException.class, () -> model.single(name, ""));
  }
}
