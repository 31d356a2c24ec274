package dev.taut.portfolio.child;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;

/**
 * A shell command with all that it starts. A process whose parent has ended is no longer a
 * descendant, so on Linux the family is also known by its session and by a mark in its environment.
 */
final class ProcessFamily implements AutoCloseable {
  private static final String MARK = "TAUT_RUN";
  private static final Path SETSID = Path.of("/usr/bin/setsid");

  /** In /proc/PID/stat, the session is this many fields after the command's name. */
  private static final int SESSION_FIELD = 3;

  private static final int MOST_SWEEPS = 20;

  private final Process head;
  private final String mark;
  private final Set<ProcessHandle> seen = new HashSet<>();

  private ProcessFamily(Process head, String mark) {
    this.head = head;
    this.mark = mark;
  }

  static ProcessFamily inShell(String command, Map<String, String> environment) throws IOException {
    List<String> line = new ArrayList<>();
    if (Files.isExecutable(SETSID)) {
      line.add(SETSID.toString());
    }
    line.addAll(
        File.separatorChar == '\\'
            ? List.of("cmd.exe", "/c", command)
            : List.of("/bin/sh", "-c", command));
    String id = ProcessHandle.current().pid() + "-" + System.nanoTime();
    ProcessBuilder builder = new ProcessBuilder(line);
    builder.environment().putAll(environment);
    builder.environment().put(MARK, id);
    return new ProcessFamily(builder.start(), MARK + "=" + id + "\0");
  }

  Process head() {
    return head;
  }

  void askToEnd() {
    members().forEach(ProcessHandle::destroy);
  }

  /** Kills them all, again and again, since one may start another meanwhile. */
  @Override
  public void close() {
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      List<ProcessHandle> members = members();
      members.forEach(ProcessHandle::destroyForcibly);
      if (members.isEmpty()) {
        return;
      }
      LockSupport.parkNanos(2_000_000);
    }
  }

  private List<ProcessHandle> members() {
    seen.add(head.toHandle());
    head.descendants().forEach(seen::add);
    ProcessHandle.allProcesses().filter(this::isMarked).forEach(seen::add);
    return seen.stream().filter(ProcessHandle::isAlive).toList();
  }

  private boolean isMarked(ProcessHandle process) {
    String stat = read(process, "stat");
    String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", -1);
    return (fields.length > SESSION_FIELD
            && fields[SESSION_FIELD].equals(Long.toString(head.pid())))
        || read(process, "environ").contains(mark);
  }

  private static String read(ProcessHandle process, String file) {
    try {
      return Files.readString(
          Path.of("/proc", Long.toString(process.pid()), file), StandardCharsets.ISO_8859_1);
    } catch (IOException notOursOrGone) {
      return "";
    }
  }
}
