package dev.taut.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.Verification;
import dev.taut.catalog.Problems;
import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.document.json.JsonReader;
import dev.taut.document.json.JsonWriter;
import dev.taut.io.result.ResultDocument;
import dev.taut.portfolio.Race;
import dev.taut.portfolio.Settings;
import dev.taut.problem.Posed;
import dev.taut.problem.multiprocessor.MultiprocessorInstance;
import dev.taut.testing.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VerifierTest {
  private static final Posed<?> POSED = Problems.pose(Samples.neverProved());
  private static final Node.Obj HONEST =
      ResultDocument.write(
          new Race<>(
                  POSED,
                  Settings.defaults()
                      .withThreads(1)
                      .withIterations(200)
                      .withSolvers(List.of("greedy")))
              .run());

  private static Verification verify(Node.Obj document) {
    return POSED.verify(ResultDocument.read(JsonReader.parse("result", JsonWriter.line(document))));
  }

  private static double number(String key) {
    return Fields.of(HONEST).number(key);
  }

  private static void assertRejected(Node.Obj forged, String why) {
    Verification verification = verify(forged);
    assertFalse(verification.accepted(), why);
    assertTrue(verification.findings().get(0).contains(why), verification.findings().toString());
  }

  private static Node.Obj withBound(double bound) {
    return HONEST
        .with("bound", Node.of(bound))
        .with("gap", Node.of(Gap.between(number("objective"), bound)));
  }

  private static Node.Obj withRuns(UnaryOperator<List<Node>> change) {
    return HONEST.with(
        "schedule",
        new Node.Arr(
            change.apply(
                new ArrayList<>(((Node.Arr) HONEST.get("schedule").orElseThrow()).items()))));
  }

  private static Node.Obj withFirstRun(String key, Node value) {
    return withRuns(
        runs -> {
          runs.set(0, ((Node.Obj) runs.get(0)).with(key, value));
          return runs;
        });
  }

  private static Node.Obj withCertificate(String key, Node value) {
    return HONEST.with(
        "certificate", ((Node.Obj) HONEST.get("certificate").orElseThrow()).with(key, value));
  }

  @Test
  void anHonestResultIsAcceptedAndReadsBackWhole() {
    assertTrue(verify(HONEST).accepted());
    assertEquals(number("bound"), verify(HONEST).recheckedBound());
    assertEquals(
        JsonWriter.line(HONEST),
        JsonWriter.line(ResultDocument.write(ResultDocument.read(HONEST))));
  }

  @Test
  void aForgedScheduleIsRejected() {
    assertRejected(withRuns(runs -> runs.subList(1, runs.size())), "never runs");
    assertRejected(
        withRuns(runs -> Stream.concat(runs.stream(), Stream.of(runs.get(0))).toList()),
        "runs twice");
    assertRejected(withFirstRun("machines", Node.of(new int[] {1})), "holds 1 machine");
    assertFalse(verify(withFirstRun("end", Node.of(0))).accepted());
    assertFalse(verify(withFirstRun("job", Node.of("stranger"))).accepted());
  }

  @Test
  void forgedNumbersAreRejected() {
    assertRejected(
        HONEST.with("objective", Node.of(number("objective") - 1)), "its schedule gives");
    assertRejected(withBound(number("objective") + 1), "is above its objective");
    assertRejected(HONEST.with("gap", Node.of(0)), "gap does not follow");
    assertRejected(HONEST.with("status", Node.of("optimal")), "it says optimal");
    assertRejected(HONEST.with("status", Node.of("unknown")), "yet it has a schedule");
    assertRejected(HONEST.with("problem", Node.of("windows")), "it is for");
    assertRejected(withBound(number("bound") + 1), "which proved only");
    assertRejected(Node.object().put("status", "infeasible").build(), "has a schedule");
  }

  @Test
  void aForgedCertificateIsRejected() {
    assertRejected(withCertificate("bound", Node.of(number("bound") + 1)), "evidence proves only");
    assertRejected(withCertificate("infeasible", Node.Word.TRUE), "states infeasibility");
    assertRejected(withCertificate("kind", Node.of("trust-me")), "certificate does not hold");
  }

  @Test
  void oneUnitCountsEvenAtAMakespanOfTrillions() {
    Posed<?> huge =
        Problems.pose(
            MultiprocessorInstance.builder(2)
                .job("a", 1, 1e12)
                .job("b", 1, 1e12)
                .job("c", 1, 1e12 - 1)
                .build());
    Node.Obj honest =
        ResultDocument.write(new Race<>(huge, Settings.defaults().withTimeLimit(60)).run());
    assertEquals(Optional.of(Node.of(2e12 - 1)), honest.get("bound"));
    Node.Obj certificate =
        ((Node.Obj) honest.get("certificate").orElseThrow()).with("bound", Node.of(2e12));
    assertFalse(
        huge.verify(ResultDocument.read(honest.with("certificate", certificate))).accepted());
    assertTrue(Gap.EXACT.refutes(2e12 - 1, 2e12));
  }

  @Test
  void aBoundThatTheResultsOwnRecordContradictsIsRejected() {
    Node better =
        Node.object()
            .put("seconds", 0)
            .put("solver", "tabu")
            .put("objective", number("bound") - 1)
            .put("bound", 0)
            .build();
    assertRejected(HONEST.with("history", new Node.Arr(List.of(better))), "which disproves");
    assertRejected(
        withBound(number("bound") + 1).with("boundBy", Node.of("greedy")), "which proved only 0");
  }

  @Test
  void aTinyMakespanIsHeldToTheSameStandard() {
    Posed<?> tiny =
        Problems.pose(
            MultiprocessorInstance.builder(1).job("a", 1, 1e-8).job("b", 1, 2e-8).build());
    Node.Obj honest = ResultDocument.write(new Race<>(tiny, Settings.defaults()).run());
    Node.Obj lower = honest.with("bound", Node.of(2e-8));
    Node.Obj open = lower.with("status", Node.of("feasible"));
    for (Node.Obj fair : List.of(honest, open, open.with("gap", Node.of(1 / 3.0)))) {
      assertTrue(tiny.verify(ResultDocument.read(fair)).accepted());
    }
    for (Node.Obj forged :
        List.of(
            lower, open.with("objective", Node.of(2e-8)), honest.with("bound", Node.of(4e-8)))) {
      assertFalse(tiny.verify(ResultDocument.read(forged)).accepted());
    }
  }

  @Test
  void aBoundBeyondTheCertificateIsSaidToRestOnItsSolver() {
    Verification verification =
        verify(withBound(number("bound") + 5).with("boundBy", Node.of("cp-sat")));
    assertTrue(verification.accepted());
    assertEquals(number("bound"), verification.recheckedBound());
    assertTrue(
        verification.findings().get(1).contains("the other 5 rests on the search of cp-sat"),
        verification.findings().toString());
  }
}
