package dev.taut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the public API to its record. Lines may be added to the record, and never taken from it.
 */
class PublicApiTest {
  private static final Path RECORD = Path.of("src", "test", "resources", "public-api.txt");
  private static final Pattern PUBLIC_CLASS =
      Pattern.compile("dev\\.taut(\\.api|\\.model|\\.problem\\.[a-z]+)?\\.[A-Z]\\w*");
  private static final Pattern OUR_CLASS = Pattern.compile("dev\\.taut[\\w.]*");

  @Test
  void noPublicSignatureDisappears() throws IOException, ClassNotFoundException {
    Set<String> gone = new TreeSet<>(Files.readAllLines(RECORD));
    gone.removeAll(signatures());
    assertEquals(Set.of(), gone, "released programs may use these");
  }

  @Test
  void nothingBecomesPublicUnnoticed() throws IOException, ClassNotFoundException {
    Set<String> added = signatures();
    if (Boolean.getBoolean("taut.update")) {
      added.addAll(Files.readAllLines(RECORD));
      Files.write(RECORD, added);
    }
    added.removeAll(Set.copyOf(Files.readAllLines(RECORD)));
    assertEquals(Set.of(), added, "if these are to stay for ever, run with -Dtaut.update=true");
  }

  @Test
  void noSignatureNamesAnInternalClass() throws IOException, ClassNotFoundException {
    for (String signature : signatures()) {
      String names = signature.replaceAll("\\.[a-z]\\w*\\(", "(").replaceAll("\\.[A-Z_]+$", "");
      assertTrue(
          OUR_CLASS
              .matcher(names)
              .results()
              .allMatch(name -> PUBLIC_CLASS.matcher(name.group()).matches()),
          signature);
    }
  }

  private static Set<String> signatures() throws IOException, ClassNotFoundException {
    Path sources = Path.of("src", "main", "java");
    Set<String> signatures = new TreeSet<>();
    try (Stream<Path> files = Files.walk(sources)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name =
            sources
                .relativize(file)
                .toString()
                .replace(File.separatorChar, '.')
                .replace(".java", "");
        if (PUBLIC_CLASS.matcher(name).matches()) {
          add(Class.forName(name), signatures);
        }
      }
    }
    return signatures;
  }

  private static void add(Class<?> type, Set<String> signatures) {
    if (!Modifier.isPublic(type.getModifiers())) {
      return;
    }
    signatures.add(type.toGenericString());
    Stream.concat(
            Stream.ofNullable(type.getSuperclass())
                .filter(parent -> parent != Object.class && parent != Record.class),
            Arrays.stream(type.getInterfaces()))
        .forEach(parent -> signatures.add(type.getName() + " is a " + parent.getName()));
    Stream.<Executable>concat(
            Arrays.stream(type.getConstructors()), Arrays.stream(type.getDeclaredMethods()))
        .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
        .map(Executable::toGenericString)
        .forEach(signatures::add);
    Arrays.stream(type.getFields()).map(Field::toGenericString).forEach(signatures::add);
    Arrays.stream(type.getDeclaredClasses()).forEach(inner -> add(inner, signatures));
  }
}
