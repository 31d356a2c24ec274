package dev.taut.compare.statistics;

import dev.taut.compare.folder.Subject;
import java.util.List;

/** Names instances as briefly as tells them apart. */
final class InstanceNames {
  private InstanceNames() {}

  /** Returns the file's name, with as many of its folders, and its options, as are needed. */
  static String of(Subject subject, List<Subject> sameFileName) {
    List<Subject> others = sameFileName.stream().filter(other -> !other.equals(subject)).toList();
    String path = "/" + subject.path();
    int from = path.lastIndexOf('/');
    for (Subject other : others) {
      String otherPath = "/" + other.path();
      while (from > 0 && !otherPath.equals(path) && otherPath.endsWith(path.substring(from))) {
        from = path.lastIndexOf('/', from - 1);
      }
    }
    String name = path.substring(from + 1);
    return others.stream().anyMatch(other -> other.path().equals(subject.path()))
        ? (name + " " + subject.options()).strip()
        : name;
  }
}
