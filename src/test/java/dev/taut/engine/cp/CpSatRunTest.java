package dev.taut.engine.cp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class CpSatRunTest {
  @Test
  void aLoggedBoundIsNeverRoundedUp() {
    assertEquals(
        OptionalDouble.of(260),
        CpSatRun.loggedBound("#Bound   0.01s best:272   next:[260,271]  max_lp"));
    assertEquals(
        OptionalDouble.of(-3),
        CpSatRun.loggedBound("#2       0.01s best:9     next:[-3,8]     default_lp"));
    assertTrue(
        CpSatRun.loggedBound("#Bound   0.01s best:inf   next:[1.23456789e+12,2e+12] x")
                .orElseThrow()
            <= 1_234_567_885_000d);
    assertEquals(
        OptionalDouble.empty(),
        CpSatRun.loggedBound("#3       0.01s best:9     next:[]         default_lp"));
  }
}
