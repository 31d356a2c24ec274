package dev.taut.testing;

import dev.taut.check.PackedNumbers;
import dev.taut.check.Rejection;
import dev.taut.document.Node;
import dev.taut.scheduling.NumberPacker;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Small changes to a document, for forging proofs and loosening instances. */
final class Mutations {
  private Mutations() {}

  /** Changes one number, which may be one of a proof's packed steps, or drops some of those. */
  static Node.Obj of(Node.Obj document, SplittableRandom random) {
    return (Node.Obj) changed(document, "", random);
  }

  private static Node changed(Node node, String key, SplittableRandom random) {
    if (key.equals("steps")
        && node instanceof Node.Arr pieces
        && pieces.items().get(0) instanceof Node.Text) {
      return steps(pieces, random);
    }
    if (node instanceof Node.Num number) {
      return Node.of(
          random.nextBoolean()
              ? number.value() + (random.nextBoolean() ? 1 : -1)
              : number.value() * random.nextInt(4));
    }
    if (node instanceof Node.Arr list && !list.items().isEmpty()) {
      List<Node> items = new ArrayList<>(list.items());
      int at = random.nextInt(items.size());
      items.set(at, changed(items.get(at), "", random));
      return new Node.Arr(items);
    }
    if (node instanceof Node.Obj fields && !fields.keys().isEmpty()) {
      int at = random.nextInt(fields.keys().size());
      return fields.with(
          fields.keys().get(at), changed(fields.values().get(at), fields.keys().get(at), random));
    }
    return node;
  }

  private static Node steps(Node.Arr pieces, SplittableRandom random) {
    PackedNumbers packed =
        new PackedNumbers(
            pieces.items().stream().map(piece -> ((Node.Text) piece).text()).toList(),
            Long.MAX_VALUE);
    List<Long> numbers = new ArrayList<>();
    try {
      while (true) {
        numbers.add(packed.next(Long.MAX_VALUE));
      }
    } catch (Rejection atTheEnd) {
      int at = random.nextInt(numbers.size() + 1);
      numbers.subList(at, Math.min(numbers.size(), at + random.nextInt(4))).clear();
      if (random.nextBoolean()) {
        numbers.add(at, (long) random.nextInt(6));
      }
    }
    NumberPacker packer = new NumberPacker();
    numbers.forEach(packer::add);
    return packer.pieces();
  }
}
