package dev.taut.engine.milp;

import dev.taut.model.Comparison;
import dev.taut.model.Comparison.Relation;
import dev.taut.model.Term;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns rules with alternatives into rows. Each inequality becomes {@code excess ≤ M · off}, where
 * M is the greatest excess that the bounds allow and {@code off} is a whole number that is 0 when
 * the inequality must hold, and never negative.
 */
final class Disjunctions {
  private static final Term ONE = Term.of(1);

  /** Relative: an alternative that a hint misses by less counts as held. */
  private static final double ROUNDING = 1e-9;

  private final LinearModel model;
  private final List<Choice> choices = new ArrayList<>();

  /** The inequality left ≤ right, with the form left − right and its greatest value. */
  private record Excess(Term left, Term right, LinearForm form, double greatest) {}

  /** A new binary, and the rows that bind when it is 1. */
  private record Choice(Variable binary, List<Row> rows) {}

  Disjunctions(LinearModel model) {
    this.model = model;
  }

  void require(String stem, String name, List<Comparison> alternatives) {
    List<List<Excess>> open = new ArrayList<>(alternatives.size());
    for (Comparison alternative : alternatives) {
      List<Excess> excesses = excesses(alternative);
      if (excesses.isEmpty()) {
        return;
      }
      open.add(excesses);
    }
    // The first that is no switch binds when no other does, and so needs no binary.
    int main = 0;
    while (main < open.size() - 1 && isSwitch(open.get(main))) {
      main++;
    }
    Term off = Term.of(0);
    for (int at = 0; at < open.size(); at++) {
      List<Excess> other = open.get(at);
      if (at != main) {
        off =
            off.plus(
                isSwitch(other)
                    ? ONE.minus(other.get(0).left()).plus(other.get(0).right())
                    : choice(stem, name + "_or" + (at + 1), other));
      }
    }
    rows(stem, name, open.get(main), off);
  }

  /** Sets each new binary to whether its alternative holds. */
  void choose(Values values) {
    for (Choice choice : choices) {
      values.set(choice.binary(), 1);
      if (!choice.rows().stream().allMatch(row -> row.holds(values, ROUNDING))) {
        values.set(choice.binary(), 0);
      }
    }
  }

  boolean hasBinaries() {
    return !choices.isEmpty();
  }

  /** Returns the inequalities of a comparison that the bounds do not imply. */
  private List<Excess> excesses(Comparison comparison) {
    List<Excess> excesses = new ArrayList<>(2);
    if (comparison.relation() != Relation.AT_LEAST) {
      addUnlessImplied(comparison.left(), comparison.right(), excesses);
    }
    if (comparison.relation() != Relation.AT_MOST) {
      addUnlessImplied(comparison.right(), comparison.left(), excesses);
    }
    return excesses;
  }

  private void addUnlessImplied(Term left, Term right, List<Excess> excesses) {
    LinearForm form = LinearForm.difference(left, right);
    double greatest = form.greatest(model.variables());
    if (greatest > 0) {
      excesses.add(new Excess(left, right, form, greatest));
    }
  }

  private boolean isSwitch(List<Excess> alternative) {
    Excess first = alternative.get(0);
    return alternative.size() == 1
        && first.greatest() <= 1
        && first.form().isWhole(model.variables());
  }

  private Variable choice(String stem, String name, List<Excess> alternative) {
    Variable binary = model.column(name, 0, 1, true);
    choices.add(new Choice(binary, rows(stem, name, alternative, ONE.minus(binary))));
    return binary;
  }

  private List<Row> rows(String stem, String name, List<Excess> alternative, Term off) {
    List<Row> rows = new ArrayList<>(alternative.size());
    for (Excess excess : alternative) {
      if (Double.isInfinite(excess.greatest())) {
        throw new IllegalArgumentException(name + " has no big M: a variable in it needs a bound");
      }
      LinearForm form = excess.form().plus(-excess.greatest(), off);
      rows.add(model.row(stem, rows.isEmpty() ? name : name + "_back", form, Relation.AT_MOST));
    }
    return rows;
  }
}
