package dev.taut.io.plan;

import dev.taut.document.Words;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What an answer does not honour of a plan: one warning for each kind, with some of its cases. */
final class Omissions {
  private static final int NAMED = 5;

  private final Map<String, Set<String>> cases = new LinkedHashMap<>();

  void add(String kind, @Nullable String subject) {
    cases
        .computeIfAbsent(kind, key -> new LinkedHashSet<>())
        .add(Objects.requireNonNullElse(subject, ""));
  }

  List<String> warnings() {
    return cases.entrySet().stream()
        .map(
            kind ->
                kind.getKey()
                    + ": "
                    + kind.getValue().stream()
                        .limit(NAMED)
                        .map(Words::quote)
                        .collect(Collectors.joining(", "))
                    + (kind.getValue().size() > NAMED
                        ? " and " + (kind.getValue().size() - NAMED) + " more"
                        : ""))
        .toList();
  }
}
