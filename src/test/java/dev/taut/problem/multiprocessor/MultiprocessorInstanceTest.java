package dev.taut.problem.multiprocessor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.InvalidInputException;
import dev.taut.problem.multiprocessor.MultiprocessorInstance.Job;
import dev.taut.testing.Cli;
import dev.taut.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MultiprocessorInstanceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "id": "b", "size": 4, "duration": 1            | jobs[1].size     | 4 is more than the 3 machines
          "id": "b", "size": 0, "duration": 1            | jobs[1].size     | 0 is below 1
          "id": "b", "size": 1.5, "duration": 1          | jobs[1].size     | 1.5
          "id": "b", "size": 1, "duration": -2           | jobs[1].duration | -2 is negative
          "id": "b", "size": 1, "duration": 1e300        | jobs[1].duration | above the limit
          "id": "b", "size": 1                           | jobs[1].duration | missing
          "id": "a", "size": 1, "duration": 1            | jobs[1].id       | "a"
          "id": "b", "size": 1, "duration": 1, "sise": 2 | jobs[1]          | sise
          "id": "b", "size": 1, "duration": 1, "size": 2 | jobs[1]          | size
          "id": "b", "size": 1, "duration": 1e-300       | jobs[1].duration | below the limit
          "id": "b", "size": 1e10, "duration": 1         | jobs[1].size     | 1e10
          "id": "b", "size": 1, "duration": 1,           | jobs[1]          | comma
          """)
  void aBadJobIsExit2WithItsFilePlaceAndValue(
      String job, String place, String value, @TempDir Path folder) throws IOException {
    String text =
        """
        {"problem": "multiprocessor", "machines": 3,
         "jobs": [{"id": "a", "size": 1, "duration": 1}, {%s}]}
        """
            .formatted(job);
    Outside.Ended ended = Cli.run("solve", Files.writeString(folder.resolve("bad.json"), text));
    assertEquals(new Outside.Ended(2, "", ended.err()), ended);
    assertEquals(1, ended.err().lines().count(), ended.err());
    assertTrue(Stream.of("bad.json", place, value).allMatch(ended.err()::contains), ended.err());
  }

  @Test
  void theBuilderChecksAsAFileIsChecked() {
    assertThrows(InvalidInputException.class, () -> MultiprocessorInstance.builder(2).build());
    assertThrows(
        InvalidInputException.class,
        () -> MultiprocessorInstance.builder(0).job("a", 1, 1).build());
    assertThrows(
        InvalidInputException.class,
        () -> MultiprocessorInstance.builder(2).job("a", 1, Double.NaN).build());
  }

  @Test
  void aScheduleTooLargeToListIsRefused() {
    List<Job> jobs = IntStream.range(0, 201).mapToObj(j -> new Job("j" + j, 1_000_000, 1)).toList();
    String message =
        assertThrows(
                InvalidInputException.class, () -> new MultiprocessorInstance("", 1_000_000, jobs))
            .getMessage();
    assertTrue(message.contains("201000000"), message);
  }

  @Test
  void familiesDrawTheirOwnSizes() {
    assertEquals(Set.of(1, 2, 3, 4, 5), sizes("paper", 5));
    assertEquals(Set.of(2, 3, 4, 5, 6, 7, 8), sizes("narrow", 16));
    assertEquals(Set.of(1, 2, 4, 8, 16), sizes("gpu", 20));
    assertEquals(Set.of(1), sizes("narrow", 1));
  }

  private static Set<Integer> sizes(String family, int machines) {
    return SmallInstances.generated(family, machines, 400, 1).jobs().stream()
        .map(Job::size)
        .collect(Collectors.toSet());
  }
}
