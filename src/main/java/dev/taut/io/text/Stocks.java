package dev.taut.io.text;

import dev.taut.document.Draft;
import dev.taut.document.Node;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * States PSPLIB's nonrenewable resources in a project's terms. One is a cost with a budget. Several
 * are rules: if a job costs 1 in its second mode and else 0, any amounts for up to three modes are
 * a sum of a constant and multiples of its mode and its cost.
 */
final class Stocks {
  private static final int MOST_MODES = 3;
  private final double[] capacities;
  private final List<List<PsplibReader.Mode>> modes;

  /** The nonrenewable resources of which some choice of modes needs too much. */
  private final int[] scarce;

  Stocks(String kinds, double[] capacities, List<List<PsplibReader.Mode>> modes, Lines lines) {
    this.capacities = capacities;
    this.modes = modes;
    scarce =
        IntStream.range(0, kinds.length())
            .filter(at -> kinds.charAt(at) == 'N' && most(at) > capacities[at])
            .toArray();
    if (scarce.length > 1 && modes.stream().anyMatch(own -> own.size() > MOST_MODES)) {
      throw lines.fault(
          "a project cannot hold "
              + scarce.length
              + " nonrenewable resources with more than three modes a job",
          "keep one such resource, or three modes");
    }
  }

  double cost(PsplibReader.Mode mode, int index) {
    if (scarce.length == 1) {
      return mode.needs()[scarce[0]];
    }
    return scarce.length > 1 && index == 1 ? 1 : 0;
  }

  Draft limit(Draft draft, Consumer<String> notes) {
    if (scarce.length == 0) {
      return draft;
    }
    if (scarce.length == 1) {
      notes.accept("the scarce nonrenewable resource is read as costs with a budget");
      return draft.with("budget", Node.of(capacities[scarce[0]]));
    }
    notes.accept(
        "the nonrenewable resources are read as rules, for which a cost of 1 marks a job's second mode");
    return draft.with(
        "rules",
        new Node.Arr(IntStream.of(scarce).<Node>mapToObj(at -> Node.of(rule(at))).toList()));
  }

  private double most(int resource) {
    return modes.stream()
        .mapToDouble(
            own -> own.stream().mapToDouble(mode -> mode.needs()[resource]).max().orElse(0))
        .sum();
  }

  private String rule(int resource) {
    StringBuilder sum = new StringBuilder("0");
    for (int job = 0; job < modes.size(); job++) {
      List<BigDecimal> needs =
          modes.get(job).stream().map(mode -> BigDecimal.valueOf(mode.needs()[resource])).toList();
      BigDecimal first = needs.get(0);
      BigDecimal slope =
          needs.size() < MOST_MODES
              ? BigDecimal.ZERO
              : needs.get(2).subtract(first).multiply(new BigDecimal("0.5"));
      term(sum, first.subtract(slope), "");
      term(sum, slope, " * mode(" + (job + 1) + ")");
      if (needs.size() > 1) {
        term(sum, needs.get(1).subtract(first).subtract(slope), " * cost(" + (job + 1) + ")");
      }
    }
    return sum + " <= " + BigDecimal.valueOf(capacities[resource]).toPlainString();
  }

  private static void term(StringBuilder sum, BigDecimal factor, String quantity) {
    if (factor.signum() != 0) {
      sum.append(factor.signum() > 0 ? " + " : " - ")
          .append(factor.abs().toPlainString())
          .append(quantity);
    }
  }
}
