package dev.taut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.taut.api.Instance;
import dev.taut.api.Result;
import dev.taut.api.Verification;
import dev.taut.catalog.Problems;
import dev.taut.document.Node;
import dev.taut.document.json.JsonFile;
import dev.taut.document.json.JsonWriter;
import dev.taut.io.result.ResultDocument;
import dev.taut.portfolio.ConfigReader;
import dev.taut.portfolio.Race;
import dev.taut.portfolio.Settings;
import dev.taut.testing.Cli;
import dev.taut.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** Files that a release wrote must open, whole, in every later one. Never edit them. */
class ReleasedFilesTest {
  private static final Path RELEASED = Path.of("src", "test", "resources", "released");

  @TestFactory
  Stream<DynamicTest> everyInstanceOpensWhole() throws IOException {
    return each(
        ".instance.json",
        file -> assertHolds(JsonFile.read(file), Problems.pose(Taut.read(file)).document()));
  }

  @TestFactory
  Stream<DynamicTest> everyResultOpensWholeAndVerifies() throws IOException {
    return each(
        ".result.json",
        file -> {
          Result result = Taut.readResult(file);
          assertHolds(JsonFile.read(file), ResultDocument.write(result));
          Verification verification =
              Taut.verify(Taut.read(sibling(file, ".instance.json")), result);
          assertTrue(verification.accepted(), verification.findings().toString());
        });
  }

  @TestFactory
  Stream<DynamicTest> everyTableGivesItsJobsBack() throws IOException {
    return each(
        ".instance.csv",
        file -> {
          List<Object> command =
              new ArrayList<>(List.of("verify", file, sibling(file, ".result.json")));
          command.addAll(Files.readAllLines(sibling(file, ".options.txt")));
          Outside.Ended verified = Cli.run(command.toArray());
          assertEquals(0, verified.exit(), verified.toString());
        });
  }

  @TestFactory
  Stream<DynamicTest> everyConfigOpensAndItsParametersStillExist() throws IOException {
    return each(
        ".config.json",
        file -> {
          Settings settings = ConfigReader.read(file);
          String name = file.getFileName().toString();
          for (String problem : Problems.names()) {
            Path sample = file.resolveSibling(problem + ".instance.json");
            if (Files.exists(sample) && (!name.startsWith("paper-") || name.contains(problem))) {
              Instance instance = Taut.read(sample);
              assertEquals(
                  problem, new Race<>(Problems.pose(instance), settings).snapshot().problem());
            }
          }
        });
  }

  /** A later release may add fields. */
  private static void assertHolds(Node released, Node today) {
    Node.Obj fields = (Node.Obj) released;
    for (String key : fields.keys()) {
      assertEquals(
          fields.get(key).map(JsonWriter::line),
          ((Node.Obj) today).get(key).map(JsonWriter::line),
          key);
    }
  }

  private static Path sibling(Path file, String ending) {
    return file.resolveSibling(file.getFileName().toString().replaceFirst("\\..*", ending));
  }

  private static Stream<DynamicTest> each(String ending, ThrowingConsumer<Path> check)
      throws IOException {
    try (Stream<Path> all = Files.walk(RELEASED)) {
      List<Path> files = all.filter(file -> file.toString().endsWith(ending)).sorted().toList();
      assertFalse(files.isEmpty(), ending);
      return files.stream()
          .map(file -> dynamicTest(RELEASED.relativize(file).toString(), () -> check.accept(file)));
    }
  }
}
