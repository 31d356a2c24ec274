package dev.taut.io;

import dev.taut.api.Instance;
import dev.taut.catalog.Problems;
import dev.taut.document.FaultsException;
import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.document.Place;
import dev.taut.json.JsonFile;
import dev.taut.problem.Posed;
import dev.taut.problem.Problem;
import java.nio.file.Path;
import java.util.Set;

/** Reads an instance from a file. */
public final class InstanceReader {
  private InstanceReader() {}

  public static Posed<?> read(Path file, Node.Obj overrides) {
    try {
      Node.Obj document = (Node.Obj) JsonFile.read(file);
      for (String key : overrides.keys()) {
        document = document.with(key, overrides.get(key).orElseThrow());
      }
      return pose(Problems.named(Fields.of(document).text("problem")), document);
    } catch (FaultsException faults) {
      throw faults.in(file.toString(), Place::path);
    }
  }

  private static <I extends Instance> Posed<I> pose(Problem<I> problem, Node document) {
    return new Posed<>(problem, problem.fromDocument(document, Set.of("machines", "deadline")));
  }
}
