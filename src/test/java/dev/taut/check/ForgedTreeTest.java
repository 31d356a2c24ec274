package dev.taut.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.taut.catalog.Problems;
import dev.taut.document.Node;
import dev.taut.document.json.JsonReader;
import dev.taut.problem.Posed;
import dev.taut.problem.windows.WindowsInstance;
import dev.taut.scheduling.NumberPacker;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Trees that no search would write, and that no small change of an honest one leads to. */
class ForgedTreeTest {
  private static Conclusion proves(Posed<?> posed, String evidence, long... steps) {
    NumberPacker packer = new NumberPacker();
    LongStream.of(steps).forEach(packer::add);
    return posed.proves(
        ProofTree.KIND, ((Node.Obj) JsonReader.parse("", evidence)).with("steps", packer.pieces()));
  }

  @Test
  void boundsThatAddUpToMinusInfinityAreNoInfeasibility() {
    Posed<?> posed =
        Problems.pose(WindowsInstance.builder().job("a", 0, 10, 1).job("b", 0, 10, 1).build());
    String leaves = "{\"leaves\": [{\"times\": [100, 101], \"prices\": [1.5e308]}]}";
    assertEquals(Conclusion.atLeast(0), proves(posed, leaves, 1, 0, 2, 0, 2, 0));
  }

  @Test
  void endlessSplitsStopBeforeTheyFillTheHeap() {
    ProofTree.Rules<Integer> wide =
        new ProofTree.Rules<>() {
          @Override
          public List<Integer> split(Integer open, ProofTree.Numbers numbers) {
            return List.of(open, open);
          }

          @Override
          public int words(Integer open) {
            return 1_000_000;
          }
        };
    assertEquals(
        "step 11: the proof is too deep",
        assertThrows(Rejection.class, () -> ProofTree.walk(0, wide, open -> most -> 0))
            .getMessage());
  }
}
