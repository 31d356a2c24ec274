package dev.taut.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.InvalidInputException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShardTest {
  @Test
  void shardsShareOutEveryRunOnceAndEvenly() {
    for (int count = 1; count <= 9; count++) {
      for (int perInstance = 1; perInstance <= 6; perInstance++) {
        int[] sizes = new int[count];
        for (int position = 0; position < 7 * perInstance; position++) {
          int owners = 0;
          for (int number = 1; number <= count; number++) {
            if (new Shard(number, count)
                .holds(position / perInstance, position % perInstance, perInstance)) {
              owners++;
              sizes[number - 1]++;
            }
          }
          assertEquals(1, owners);
        }
        Arrays.sort(sizes);
        assertTrue(sizes[count - 1] - sizes[0] <= 1);
      }
    }
  }

  @Test
  void noShardGetsAllOfOneSolver() {
    assertNotEquals(new Shard(1, 2).holds(0, 0, 2), new Shard(1, 2).holds(1, 0, 2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0/2", "3/2", "1/0", "2", "-1/2", "1/99999999999", ""})
  void refusesWhatIsNoShard(String text) {
    assertThrows(InvalidInputException.class, () -> Shard.parse(text));
  }
}
