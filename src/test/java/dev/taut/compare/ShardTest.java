package dev.taut.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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
                .holds(
                    Shard.turn(
                        position - position % perInstance,
                        position / perInstance,
                        position % perInstance,
                        perInstance))) {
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
    assertNotEquals(
        new Shard(1, 2).holds(Shard.turn(0, 0, 0, 2)),
        new Shard(1, 2).holds(Shard.turn(2, 1, 0, 2)));
  }

  @Test
  void filesThatAreLeftOutTakeNoTurns(@TempDir Path folder) throws IOException {
    Study study = withRubbishBetweenInstances(folder);
    study.compare("--shard", "1/8");
    assertEquals(1, study.records().size());
    Files.copy(
        Path.of("src/test/resources/released/1.1/comparison/comparison.json"),
        study.output().resolve("comparison.json"),
        StandardCopyOption.REPLACE_EXISTING);
    study.compare("--shard", "5/8");
    assertEquals(2, study.records().size());
  }

  @Test
  void aFolderOfTheFirstReleaseKeepsItsDealAndGetsTimeForIt(@TempDir Path folder)
      throws IOException {
    Study study = withRubbishBetweenInstances(folder);
    Files.writeString(
        Files.createDirectory(study.output()).resolve("comparison.json"), "{\"format\": 1}");
    study.compare("--shard", "1/8");
    assertEquals(2, study.records().size());
    study.compare("--sbatch", 8, "--time-limit", 600);
    assertTrue(
        Files.readAllLines(study.output().resolve("slurm/shards.sbatch"))
            .contains("#SBATCH --time=34"));
  }

  private static Study withRubbishBetweenInstances(Path folder) throws IOException {
    Study study = Study.in(folder);
    Files.writeString(study.instances().resolve("ab.json"), "no instance");
    return study;
  }

  @ParameterizedTest
  @ValueSource(strings = {"0/2", "3/2", "1/0", "2", "-1/2", "1/99999999999", ""})
  void refusesWhatIsNoShard(String text) {
    assertThrows(InvalidInputException.class, () -> Shard.parse(text));
  }
}
