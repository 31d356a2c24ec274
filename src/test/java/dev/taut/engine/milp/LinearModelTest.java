package dev.taut.engine.milp;

import static dev.taut.engine.milp.Sums.sum;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.taut.model.Comparison;
import dev.taut.model.Rule;
import dev.taut.model.Term;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LinearModelTest {
  private final LinearModel model = new LinearModel();
  private final Family x = model.family("x_i", "");

  @Test
  void theRowsAllowExactlyWhatTheRuleDoes() {
    for (int seed = 0; seed < 1500; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      LinearModel drawn = new LinearModel();
      Family family = drawn.family("x_i", "");
      int lower = random.nextInt(-2, 2);
      family.add(0).binary();
      family.add(1).integer(lower, lower + random.nextInt(3));
      family.add(2).continuous(-1, random.nextInt(-1, 2));
      Rule rule = comparison(family, random);
      for (int more = random.nextInt(4); more > 0; more--) {
        rule =
            random.nextInt(3) == 0
                ? rule.onlyIf(term(family, random))
                : rule.or(comparison(family, random));
      }
      drawn.require("rule", rule);
      compareAtEveryPoint(drawn, rule, new Values(drawn), 0, "seed " + seed);
    }
  }

  private static Term term(Family x, SplittableRandom random) {
    double unit = random.nextInt(5) == 0 ? 0.5 : 1;
    return sum(1, random.nextInt(3), at -> x.at(random.nextInt(3)).times(random.nextInt(-1, 3)))
        .plus(random.nextInt(-1, 2))
        .times(unit);
  }

  private static Rule comparison(Family x, SplittableRandom random) {
    Term left = term(x, random);
    Term right = term(x, random);
    return List.of(left.atMost(right), left.atLeast(right), left.equalTo(right))
        .get(random.nextInt(3));
  }

  private static void compareAtEveryPoint(
      LinearModel model, Rule rule, Values values, int column, String where) {
    if (column < 3) {
      Variable variable = model.variables().get(column);
      double step = variable.integer() ? 1 : 0.5;
      for (double value = variable.lower(); value <= variable.upper(); value += step) {
        values.set(variable, value);
        compareAtEveryPoint(model, rule, values, column + 1, where);
      }
      return;
    }
    boolean holds = rule.alternatives().stream().anyMatch(each -> holds(each, values));
    int added = model.variables().size() - 3;
    boolean allowed = false;
    for (int bits = 0; bits < 1 << added; bits++) {
      for (int bit = 0; bit < added; bit++) {
        values.set(model.variables().get(3 + bit), bits >> bit & 1);
      }
      allowed |= model.violation(values, 0).isEmpty();
    }
    assertEquals(holds, allowed, where);
    assertEquals(holds, model.violation(model.completed(values), 0).isEmpty(), where);
  }

  private static boolean holds(Comparison comparison, Values values) {
    double[] excess = {0};
    comparison
        .left()
        .minus(comparison.right())
        .read(
            new Term.Reader() {
              @Override
              public void unknown(double factor, Term.Unknown unknown) {
                excess[0] += factor * values.of((Variable) unknown);
              }

              @Override
              public void number(double value) {
                excess[0] += value;
              }
            });
    return switch (comparison.relation()) {
      case AT_MOST -> excess[0] <= 0;
      case AT_LEAST -> excess[0] >= 0;
      case EQUAL -> excess[0] == 0;
    };
  }

  @Test
  void aSwitchNeedsNoBinaryAndGetsTheLeastBigM() {
    Term end = x.add(1).continuous(0, 10).plus(x.add(2).continuous(1, 4));
    Variable start = x.add(3).continuous(3, 20);
    Variable chosen = x.add(4).binary();
    model.require("loose", end.atMost(start).onlyIf(chosen));
    model.require("tight", Bounded.above(end, 10).atMost(start).onlyIf(chosen));
    model.require("other", start.atMost(5).onlyIf(Term.of(1).minus(chosen)));
    model.require("implied", end.atMost(start.plus(11)).onlyIf(chosen));
    assertEquals(4, model.variables().size());
    assertEquals(
        List.of("1 1 -1 11 <= 11", "1 1 -1 7 <= 7", "1 -15 <= 5"),
        model.rows().stream().map(LinearModelTest::text).toList());
  }

  @Test
  void aBoundedSumOfBinariesIsASwitch() {
    Term either = new Bounded(x.add(1).binary().plus(x.add(2).binary()), 0, 1);
    model.require("rule", x.add(3).continuous(0, 9).atMost(2).onlyIf(either));
    assertEquals(List.of("7 7 1 <= 9"), model.rows().stream().map(LinearModelTest::text).toList());
  }

  @Test
  void anAlternativeWithNoBigMIsRefused() {
    Rule rule = x.add(1).from(0).atMost(5).onlyIf(x.add(2).binary());
    assertThrows(IllegalArgumentException.class, () -> model.require("rule", rule));
  }

  @Test
  void aFamilyFindsItsMembersAndNoOthers() {
    Family pairs = model.family("pair_i_j", "");
    for (int i = 0; i < 300; i++) {
      pairs.add(i % 17, 1_000_000 * i).binary();
    }
    for (int i = 0; i < 300; i++) {
      assertEquals("pair_" + i % 17 + "_" + 1_000_000 * i, pairs.at(i % 17, 1_000_000 * i).name());
      assertFalse(pairs.has(i % 17 + 1, 1_000_000 * i));
    }
    assertFalse(pairs.has(0, -1));
    assertThrows(IllegalArgumentException.class, () -> pairs.at(1, 1));
    assertThrows(IllegalArgumentException.class, () -> pairs.add(0, 0).binary());
  }

  private static String text(Row row) {
    return IntStream.range(0, row.terms().size())
        .mapToObj(term -> String.valueOf((long) row.terms().coefficient(term)))
        .collect(Collectors.joining(" ", "", " <= " + (long) row.limit()));
  }
}
