package dev.taut.model;

import static dev.taut.model.Quantity.cost;
import static dev.taut.model.Quantity.end;
import static dev.taut.model.Quantity.makespan;
import static dev.taut.model.Quantity.mode;
import static dev.taut.model.Quantity.start;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleTest {
  @Test
  void theTextAndTheMethodsMakeTheSameRule() {
    assertEquals(
        end("dig").plus(5).atLeast(start("pour")), Rule.parse("end( dig )+5>=start(pour)"));
    assertEquals(
        "-0.5 * cost(a-1) + makespan = 3 or mode(or) - 1 <= 0",
        cost("a-1").times(-0.5).plus(makespan()).equalTo(3).onlyIf(mode("or").minus(1)).toString());
  }

  @Test
  void anyIdReadsBack() {
    for (String id : List.of("a b", "\"", "(x)", "back\\slash", "\n", "größe", "[1]", "<=")) {
      Rule rule = Rule.parse(start(id).atMost(1).toString());
      List<Term.Unknown> read = new ArrayList<>();
      rule.alternatives().get(0).left().read(collectingInto(read));
      assertEquals(List.of(start(id)), read);
    }
  }

  @Test
  void aSumBuiltInALoopNeedsNoStack() {
    Term sum = Term.of(0);
    for (int term = 0; term < 200_000; term++) {
      sum = sum.plus(makespan());
    }
    List<Term.Unknown> read = new ArrayList<>();
    sum.read(collectingInto(read));
    assertEquals(200_000, read.size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "strat(a) <= 1|character 1, \"strat(a) <= 1\": \"strat\" is not a term; did you mean \"start\"?",
        "end(a) < 3|character 8, \"< 3\": there is no strict comparison",
        "end(a) <=|at its end: expected a number",
        "end(a b) <= 3|character 7, \"b) <= 3\": expected \")\"",
        "end(a) * 2 <= 3|write a factor as a decimal before its term",
        "end(a) <= 1e3|no exponent",
        "end(a) <= 0.1234567890123456789|too many digits",
        "1 <= end(a) <= 3|write two rules",
        "end(\"a) <= 3|closing quote"
      })
  void aMalformedRuleIsPointedAt(String text, String expected) {
    String message = assertThrows(InvalidInputException.class, () -> Rule.parse(text)).getMessage();
    assertTrue(message.contains(expected), message);
  }

  @Test
  void damagedTextIsRefusedOrReadsBackTheSame() {
    String honest = "2.5 * end(\"a\\u0020b\") - 3 >= start(c) or -makespan = .5";
    String letters = honest + "\0\t'[e";
    SplittableRandom random = new SplittableRandom(1);
    int accepted = 0;
    for (int round = 0; round < 10_000; round++) {
      StringBuilder text = new StringBuilder(honest);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(
            at,
            at + random.nextInt(3),
            random.nextBoolean() ? "" : "" + letters.charAt(random.nextInt(letters.length())));
      }
      Rule rule;
      try {
        rule = Rule.parse(text.toString());
      } catch (InvalidInputException refused) {
        continue;
      }
      accepted++;
      assertEquals(rule, Rule.parse(rule.toString()), text.toString());
    }
    assertTrue(accepted > 500);
  }

  private static Term.Reader collectingInto(List<Term.Unknown> read) {
    return new Term.Reader() {
      @Override
      public void unknown(double factor, Term.Unknown unknown) {
        read.add(unknown);
      }

      @Override
      public void number(double value) {}
    };
  }
}
