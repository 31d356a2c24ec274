package dev.taut.problem.project.check;

import dev.taut.check.Conclusion;
import dev.taut.check.PackedNumbers;
import dev.taut.check.Rejection;
import dev.taut.document.Fields;
import java.util.ArrayList;
import java.util.List;

/**
 * Replays a list of nogoods. Each holds if assuming its atoms makes {@link Propagation} fail, with
 * the earlier nogoods that it cites. The last is empty, so nothing is below the claimed objective.
 */
public final class NogoodProof {
  public static final String KIND = "nogoods";

  /** The most numbers in a proof. */
  public static final int MOST_NUMBERS = 24_000_000;

  /**
   * What replaying may cost, in terms read: this much, and as much again for every thousand steps.
   */
  private static final long WORK = 1_000_000_000;

  private NogoodProof() {}

  static Conclusion recheck(Network network, Fields evidence) {
    Constraints model = new Constraints(network);
    double below = evidence.number("below");
    Rejection.unless(
        below == Math.rint(below) && below >= 0 && below <= Atoms.MOST_VALUE + 1,
        () -> "below is out of range");
    Propagation bounds = new Propagation(model);
    PackedNumbers steps = new PackedNumbers(evidence.texts("steps"), MOST_NUMBERS);
    List<long[]> accepted = new ArrayList<>();
    long[] fact = {Atoms.atMost(model.objective, (long) below - 1)};
    try {
      while (!bounds.refutes(fact, List.of(), allowance(accepted))) {
        bounds.keep();
        long[] nogood;
        do {
          nogood = atoms(steps, bounds.variables());
          Rejection.unless(
              bounds.refutes(nogood, cited(steps, accepted), allowance(accepted)),
              () -> "its nogood does not follow");
          bounds.takeBack();
          accepted.add(nogood);
        } while (nogood.length > 1);
        fact = new long[] {nogood.length == 0 ? Atoms.FALSE : Atoms.not(nogood[0])};
      }
    } catch (Rejection wrong) {
      throw new Rejection("step " + (accepted.size() + 1) + ": " + wrong.getMessage());
    }
    double bound = model.bound((long) below);
    return bound != Double.POSITIVE_INFINITY
        ? Conclusion.atLeast(bound)
        : Conclusion.infeasible(
            "every way to place the jobs on steps of "
                + network.step.toPlainString()
                + " breaks a constraint");
  }

  private static long allowance(List<long[]> accepted) {
    return WORK + WORK / 1000 * accepted.size();
  }

  /** Reads how many atoms there are, then each one's variable and the size of its value. */
  private static long[] atoms(PackedNumbers steps, int variables) {
    long[] atoms = new long[(int) steps.next(variables)];
    for (int at = 0; at < atoms.length; at++) {
      int variable = (int) steps.next(variables - 1);
      long size = steps.next(Atoms.MOST_VALUE);
      atoms[at] = Atoms.atLeast(variable, variable % 2 == 0 ? size : -size);
    }
    return atoms;
  }

  /** Reads how many steps are cited, then how many others lie between each and this one. */
  private static List<long[]> cited(PackedNumbers steps, List<long[]> accepted) {
    List<long[]> cited = new ArrayList<>();
    for (long left = steps.next(accepted.size()); left > 0; left--) {
      cited.add(accepted.get(accepted.size() - 1 - (int) steps.next(accepted.size() - 1)));
    }
    return cited;
  }
}
