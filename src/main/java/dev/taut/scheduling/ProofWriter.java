package dev.taut.scheduling;

import dev.taut.check.ProofTree;
import dev.taut.check.Rejection;
import dev.taut.document.Node;
import java.util.Arrays;
import java.util.Optional;

/** Writes a {@link ProofTree} by walking it, and asking a search what to do with each case. */
public final class ProofWriter {
  /** A search's answer for one case. It throws {@link Rejection} to give up. */
  public interface Advice<C> {
    void on(C open, ProofWriter proof);
  }

  private final NumberPacker packer = new NumberPacker();
  private long[] pending = new long[16];
  private int added;
  private int read;
  private long room;

  private ProofWriter(long room) {
    this.room = room;
  }

  /**
   * Returns the proof's steps, unless the search gives up or they need more numbers than there is
   * room for.
   */
  public static <C> Optional<Node> steps(
      C root, ProofTree.Rules<C> rules, Advice<C> advice, long room) {
    ProofWriter proof = new ProofWriter(Math.min(room, ProofTree.MOST_NUMBERS));
    ProofTree.Numbers numbers = proof::next;
    try {
      ProofTree.walk(
          root,
          rules,
          open -> {
            proof.added = 0;
            proof.read = 0;
            advice.on(open, proof);
            return numbers;
          });
      return Optional.of(proof.packer.pieces());
    } catch (Rejection noProof) {
      return Optional.empty();
    }
  }

  public ProofWriter add(long number) {
    if (added == pending.length) {
      pending = Arrays.copyOf(pending, 2 * added);
    }
    pending[added++] = number;
    return this;
  }

  private long next(long most) {
    Rejection.unless(
        room-- > 0 && read < added && pending[read] <= most, () -> "there is no proof");
    packer.add(pending[read]);
    return pending[read++];
  }
}
