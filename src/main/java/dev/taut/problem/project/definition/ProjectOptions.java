package dev.taut.problem.project.definition;

import dev.taut.api.InvalidInputException;
import dev.taut.document.Node;
import dev.taut.document.Words;
import dev.taut.model.Rule;
import dev.taut.problem.InstanceOption;
import dev.taut.problem.project.table.CalendarDocument;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The flags that fill in or override a project's own values. */
final class ProjectOptions {
  static final List<InstanceOption> ALL =
      List.of(
          new InstanceOption(
              "--machines",
              "M",
              InstanceOption.MACHINES.help(),
              "resources",
              false,
              new Machines()),
          new InstanceOption(
              "--capacity",
              "NAME=AMOUNT",
              "a resource's capacity; repeatable",
              "resources",
              true,
              new Capacities()),
          CalendarDocument.START,
          CalendarDocument.DEADLINE,
          InstanceOption.number("budget", "AMOUNT", "the most that the jobs may cost"),
          InstanceOption.number("costPerTime", "PRICE", "what each unit of the makespan costs"),
          InstanceOption.word("objective", "NAME", "makespan or cost"),
          InstanceOption.number("step", "TIME", "of which every start and end is a multiple"),
          new InstanceOption(
              "--rule",
              "TEXT",
              "one more rule, such as 'end(a) <= start(b)'; repeatable",
              "rules",
              true,
              new Rules()));

  private ProjectOptions() {}

  /** A capacity that limits no job would be ignored in silence, so it is refused. */
  private static Node withCapacity(String flag, Node.Obj document, String name, String amount) {
    Node.Obj resources = object(document, "resources");
    Set<String> known = new LinkedHashSet<>(resources.keys());
    for (Node job : list(document, "jobs")) {
      known.addAll(object(job, "uses").keys());
      list(job, "modes").forEach(mode -> known.addAll(object(mode, "uses").keys()));
    }
    if (!known.contains(name)) {
      throw new InvalidInputException(
          flag
              + ": no job uses a resource named "
              + Words.quote(name)
              + "; "
              + (known.isEmpty()
                  ? "drop the option"
                  : "with --capacity NAME=AMOUNT, " + Words.printable(Words.choose(name, known))));
    }
    return resources.with(name, InstanceOption.parse(flag, amount));
  }

  private static Node.Obj object(Node parent, String key) {
    return child(parent, key) instanceof Node.Obj object ? object : Node.object().build();
  }

  private static List<Node> list(Node parent, String key) {
    return child(parent, key) instanceof Node.Arr list ? list.items() : List.of();
  }

  private static Node child(Node parent, String key) {
    return parent instanceof Node.Obj fields
        ? fields.get(key).orElse(Node.Word.NULL)
        : Node.Word.NULL;
  }

  private static final class Machines implements InstanceOption.Syntax {
    @Override
    public Node read(String text, Node.Obj document) {
      return withCapacity("--machines", document, "machines", text);
    }

    @Override
    public List<String> spell(Node value) {
      return List.of();
    }
  }

  private static final class Capacities implements InstanceOption.Syntax {
    @Override
    public Node read(String text, Node.Obj document) {
      int sign = text.lastIndexOf('=');
      if (sign < 0) {
        throw new InvalidInputException(
            "--capacity: "
                + Words.quote(text)
                + " has no \"=\"; write NAME=AMOUNT, such as crew=6");
      }
      return withCapacity(
          "--capacity", document, text.substring(0, sign), text.substring(sign + 1));
    }

    @Override
    public List<String> spell(Node value) {
      return ((Node.Obj) value)
          .keys().stream().map(name -> name + "=" + child(value, name).quoted()).toList();
    }
  }

  private static final class Rules implements InstanceOption.Syntax {
    @Override
    public Node read(String text, Node.Obj document) {
      try {
        Rule.parse(text);
      } catch (InvalidInputException malformed) {
        throw new InvalidInputException("--rule: " + malformed.getMessage());
      }
      Node given = child(document, "rules");
      // A field of the wrong shape stays, to be refused with its place.
      return given == Node.Word.NULL || given instanceof Node.Arr
          ? new Node.Arr(
              Stream.concat(list(document, "rules").stream(), Stream.of(Node.of(text))).toList())
          : given;
    }

    @Override
    public List<String> spell(Node value) {
      return ((Node.Arr) value).items().stream().map(rule -> ((Node.Text) rule).text()).toList();
    }
  }
}
