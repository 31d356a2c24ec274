package dev.taut.problem.preemptive.definition;

import dev.taut.api.InvalidInputException;
import dev.taut.document.Node;
import dev.taut.document.Words;
import dev.taut.problem.InstanceOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** {@code --budget}: one amount at the first release, or TIME:AMOUNT,... */
final class BudgetSyntax implements InstanceOption.Syntax {
  static final InstanceOption OPTION =
      new InstanceOption(
          "--budget",
          "AMOUNT",
          "TIME:AMOUNT,... or one amount at the first release",
          "budgets",
          false,
          new BudgetSyntax());

  @Override
  public Node read(String text, Node.Obj document) {
    if (!text.contains(":") && !text.contains(",")) {
      return new Node.Arr(List.of(budget(Node.of(firstRelease(document)), text)));
    }
    List<Node> budgets = new ArrayList<>();
    for (String budget : text.split(",", -1)) {
      String[] sides = budget.split(":", -1);
      if (sides.length != 2) {
        throw new InvalidInputException(
            "--budget: "
                + Words.quote(budget)
                + " is not TIME:AMOUNT; write one amount, or a list such as 0:10,5:2.5");
      }
      budgets.add(budget(InstanceOption.parse("--budget", sides[0]), sides[1]));
    }
    return new Node.Arr(budgets);
  }

  @Override
  public List<String> spell(Node value) {
    String text =
        ((Node.Arr) value)
            .items().stream()
                .map(
                    budget ->
                        ((Node.Obj) budget)
                            .values().stream().map(Node::quoted).collect(Collectors.joining(":")))
                .collect(Collectors.joining(","));
    return text.isEmpty() ? List.of() : List.of(text);
  }

  private static Node budget(Node time, String amount) {
    return Node.object()
        .put("time", time)
        .put("amount", InstanceOption.parse("--budget", amount))
        .build();
  }

  private static double firstRelease(Node.Obj document) {
    List<Node> jobs =
        document.get("jobs").orElse(Node.Word.NULL) instanceof Node.Arr list
            ? list.items()
            : List.of();
    return Math.max(0, jobs.stream().mapToDouble(BudgetSyntax::release).min().orElse(0));
  }

  private static double release(Node job) {
    return job instanceof Node.Obj fields
            && fields.get("release").orElse(job) instanceof Node.Num time
        ? time.value()
        : 0;
  }
}
