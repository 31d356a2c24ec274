package dev.taut.scheduling;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class TimeGridTest {
  @Test
  void decimalsBecomeWholeTicksExactly() {
    TimeGrid grid = TimeGrid.of(0.1, 0.2, 0, 1.15).orElseThrow();
    assertEquals(23, grid.ticks(1.15));
    assertEquals(0.3, grid.time(grid.ticks(0.1) + grid.ticks(0.2)));
    assertEquals(3, TimeGrid.of(600, 900).orElseThrow().ticks(900));
  }

  @Test
  void timesWithNoExactGridHaveNone() {
    assertEquals(Optional.empty(), TimeGrid.of(1 / 3.0, 10));
    assertEquals(Optional.empty(), TimeGrid.of(1e-9, 1e12));
  }
}
