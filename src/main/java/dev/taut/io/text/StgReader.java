package dev.taut.io.text;

import dev.taut.api.InvalidInputException;
import dev.taut.document.Draft;
import dev.taut.document.Faults;
import dev.taut.document.JobColumns;
import dev.taut.document.Node;
import dev.taut.document.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the Standard Task Graph format as jobs of fixed duration, without its two dummies. */
public final class StgReader {
  private static final String TASK_LINE =
      "id, duration, the number of predecessors, and the predecessors";

  private record Task(int line, String id, double duration, List<String> after) {}

  private StgReader() {}

  public static boolean recognises(String file, String text) {
    Lines lines = new Lines(file, text);
    return lines.next()
        && lines.size() == 1
        && lines.isAllNumbers()
        && lines.next()
        && lines.size() == 3
        && lines.isAllNumbers();
  }

  public static Draft read(String file, String text) {
    Lines lines = new Lines(file, text);
    lines.expect(1, 1, "the number of tasks");
    int promised = lines.count(0, "the number of tasks");
    List<Task> tasks = new ArrayList<>();
    while (lines.next()) {
      if (tasks.size() == promised + 2) {
        throw lines.fault(
            "this task is one more than the first line's " + promised + " and two dummies",
            "correct the first line");
      }
      tasks.add(task(lines));
    }
    boolean countsDummies =
        tasks.size() == promised && promised >= 2 && tasks.get(promised - 1).duration() == 0;
    if (tasks.size() != promised + 2 && !countsDummies) {
      throw new InvalidInputException(
          file
              + ": the first line promises "
              + Words.count(promised, "task")
              + " and two dummies, and the file has "
              + Words.count(tasks.size(), "line")
              + " of tasks; correct that line, or copy the whole file again");
    }
    return draft(withoutDummies(tasks));
  }

  private static Task task(Lines lines) {
    lines.requireWords(3, Integer.MAX_VALUE, TASK_LINE);
    int count = lines.count(2, "the number of predecessors");
    lines.requireWords(
        3 + count,
        3 + count,
        "id, duration, " + count + " and then " + Words.count(count, "predecessor"));
    return new Task(
        lines.line(),
        lines.word(0),
        lines.number(1),
        IntStream.range(3, 3 + count).mapToObj(lines::word).toList());
  }

  /** Drops the entry and the exit where they constrain nothing, so that a tree stays a tree. */
  private static List<Task> withoutDummies(List<Task> tasks) {
    Task entry = tasks.get(0);
    Task exit = tasks.get(tasks.size() - 1);
    Set<String> ids = tasks.stream().map(Task::id).collect(Collectors.toSet());
    if (ids.size() < tasks.size() || !ids.containsAll(exit.after())) {
      return tasks;
    }
    boolean dropEntry = entry.duration() == 0 && entry.after().isEmpty();
    boolean dropExit =
        exit.duration() == 0 && tasks.stream().noneMatch(task -> task.after().contains(exit.id()));
    return tasks.subList(dropEntry ? 1 : 0, tasks.size() - (dropExit ? 1 : 0)).stream()
        .map(
            task ->
                new Task(
                    task.line(),
                    task.id(),
                    task.duration(),
                    task.after().stream()
                        .filter(id -> !(dropEntry && id.equals(entry.id())))
                        .toList()))
        .toList();
  }

  private static Draft draft(List<Task> tasks) {
    double[] durations = tasks.stream().mapToDouble(Task::duration).toArray();
    Node jobs =
        new JobColumns(tasks.size())
            .texts("id", tasks.stream().map(Task::id).toList())
            .numbers("minDuration", durations)
            .numbers("maxDuration", durations)
            .lists("after", tasks.stream().map(Task::after).toList())
            .build();
    return new Draft(
        Node.object().put("problem", "crashing").put("jobs", jobs).build(),
        LinePlaces.of(tasks.stream().mapToInt(Task::line).toArray()),
        new Faults());
  }
}
