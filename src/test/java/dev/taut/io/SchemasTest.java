package dev.taut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.taut.api.InvalidInputException;
import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import dev.taut.document.file.Source;
import dev.taut.document.json.JsonReader;
import dev.taut.document.json.JsonWriter;
import dev.taut.portfolio.ConfigReader;
import dev.taut.problem.Posed;
import dev.taut.testing.Cli;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the schemas to what Taut really reads and writes. */
class SchemasTest {
  private static final Schema INSTANCE = load("instance");
  private static final Schema RESULT = load("result");
  private static final Schema CONFIG = load("config");

  private static Schema load(String name) {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(text(Path.of("schemas", name + ".schema.json")));
  }

  private static String text(Path file) {
    return Source.of(file).text(note -> {});
  }

  private static void assertFits(Schema schema, String json) {
    assertEquals(List.of(), schema.validate(json, InputFormat.JSON), json);
  }

  private static boolean fits(Schema schema, Node document) {
    return schema.validate(JsonWriter.line(document), InputFormat.JSON).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"instances", "configs"})
  void theShippedFilesFit(String folder) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(folder))) {
      List<Path> json = files.filter(file -> file.toString().endsWith(".json")).toList();
      assertFalse(json.isEmpty());
      json.forEach(file -> assertFits(folder.equals("configs") ? CONFIG : INSTANCE, text(file)));
    }
  }

  @Test
  void schemaAndReaderAgreeOnMissingUnknownAndMistypedFields() {
    for (Posed<?> posed : Samples.all()) {
      Node.Obj document = posed.document();
      assertFits(INSTANCE, JsonWriter.line(document));
      List<Node> jobs = ((Node.Arr) document.get("jobs").orElseThrow()).items();
      Stream<Node.Obj> withChangedJob =
          changes((Node.Obj) jobs.get(0))
              .map(
                  job ->
                      document.with(
                          "jobs",
                          new Node.Arr(
                              Stream.concat(Stream.of(job), jobs.stream().skip(1)).toList())));
      Stream.concat(changes(document), withChangedJob)
          .forEach(
              changed ->
                  assertEquals(
                      isRead(changed), fits(INSTANCE, changed), () -> JsonWriter.line(changed)));
    }
  }

  @Test
  void whatASolveWritesFits() {
    Map<String, Posed<?>> onePerProblem = new LinkedHashMap<>();
    Samples.all().forEach(posed -> onePerProblem.putIfAbsent(posed.problem().name(), posed));
    for (Posed<?> posed : onePerProblem.values()) {
      String result =
          solve(JsonWriter.line(posed.document()), posed.problem().solvers().get(0).name());
      assertFits(RESULT, result);
      assertFalse(
          fits(
              RESULT,
              ((Node.Obj) JsonReader.parse("result", result)).with("status", Node.of("solved"))));
    }
    String infeasible =
        solve(
            "{\"problem\": \"crashing\", \"deadline\": 1, \"jobs\": [{\"id\": 1, \"minDuration\": 2, \"maxDuration\": 3}]}",
            "ltap");
    assertTrue(infeasible.contains("\"status\": \"infeasible\""), infeasible);
    assertFits(RESULT, infeasible);
  }

  @Test
  void schemaAndReaderAgreeOnConfigs(@TempDir Path folder) throws IOException {
    Node.Obj config =
        (Node.Obj)
            JsonReader.parse(
                "config",
                """
        {"format": 1, "description": "all", "timeLimit": 5, "gap": 0.1, "threads": 2, "seed": 3, "iterations": 9, "engineMegabytes": 500,
         "solvers": [{"name": "cp-sat", "share": 2, "timeLimit": 1, "iterations": 4, "parameters": {}, "engine": {"a": true, "b": 1, "c": "x"}}]}
        """);
    for (Node.Obj changed : Stream.concat(Stream.of(config), changes(config)).toList()) {
      Path file = Files.writeString(folder.resolve("config.json"), JsonWriter.line(changed));
      assertEquals(
          succeeds(() -> ConfigReader.read(file)), fits(CONFIG, changed), JsonWriter.line(changed));
    }
  }

  private static String solve(String instance, String solver) {
    return Cli.runWithInput(
            instance.getBytes(StandardCharsets.UTF_8),
            "solve",
            "-",
            "--json",
            "--threads",
            1,
            "--iterations",
            3,
            "--solver",
            solver)
        .out();
  }

  private static Stream<Node.Obj> changes(Node.Obj object) {
    Stream<Node.Obj> ofKeys =
        object.keys().stream()
            .flatMap(
                key -> {
                  ObjBuilder without = Node.object();
                  object.keys().stream()
                      .filter(other -> !other.equals(key))
                      .forEach(other -> without.put(other, object.get(other).orElseThrow()));
                  return Stream.of(without.build(), object.with(key, Node.Word.TRUE));
                });
    return Stream.concat(ofKeys, Stream.of(object.with("colour", Node.of(1))));
  }

  private static boolean isRead(Node document) {
    return succeeds(() -> Given.text(JsonWriter.line(document)).read());
  }

  private static boolean succeeds(Runnable reading) {
    try {
      reading.run();
      return true;
    } catch (InvalidInputException refused) {
      return false;
    }
  }
}
