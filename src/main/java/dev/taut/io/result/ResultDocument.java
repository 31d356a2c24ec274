package dev.taut.io.result;

import dev.taut.api.Certificate;
import dev.taut.api.Improvement;
import dev.taut.api.InvalidInputException;
import dev.taut.api.Outcome;
import dev.taut.api.Result;
import dev.taut.api.SolverReport;
import dev.taut.api.Status;
import dev.taut.api.StoppedBy;
import dev.taut.catalog.Problems;
import dev.taut.check.CertificateData;
import dev.taut.check.ResultData;
import dev.taut.check.Solution;
import dev.taut.document.FaultsException;
import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import dev.taut.document.Place;
import dev.taut.document.Words;
import dev.taut.document.json.JsonFile;
import java.nio.file.Path;

/** A result in the shape of its JSON file. Reading passes over fields that it does not know. */
public final class ResultDocument {
  private ResultDocument() {}

  public static Node.Obj write(Result result) {
    ObjBuilder document =
        Node.object()
            .put("format", 1)
            .put("problem", result.problem())
            .put("status", Words.of(result.status()))
            .put("stoppedBy", Words.of(result.stoppedBy()))
            .put("reason", result.reason())
            .put("objective", result.objective())
            .put("bound", result.bound())
            .put("gap", result.gap())
            .put("seconds", result.seconds());
    Solution.in(result)
        .ifPresent(
            schedule ->
                ScheduleDocument.write(
                    schedule, Problems.named(result.problem()).hasCuts(), document));
    document.put("foundBy", result.foundBy()).put("boundBy", result.boundBy());
    result
        .certificate()
        .ifPresent(
            certificate ->
                document.put(
                    "certificate", CertificateDocument.write((CertificateData) certificate)));
    document.put("solvers", Node.list(result.solvers(), ResultDocument::solver));
    document.put("history", Node.list(result.history(), ResultDocument::improvement));
    if (!result.warnings().isEmpty()) {
      document.put("warnings", Node.list(result.warnings(), Node::of));
    }
    return document.build();
  }

  /**
   * Reads a result without judging it.
   *
   * @throws FaultsException if the document does not have a result's shape
   */
  public static Result read(Node document) {
    Fields fields = Fields.of(document).allowOthers();
    fields.formatVersion();
    return fields.build(
        () ->
            new ResultData(
                fields.optionalText("problem").orElse(""),
                fields.choice("status", Status.class),
                fields.optionalChoice("stoppedBy", StoppedBy.class).orElse(StoppedBy.FINISHED),
                fields.optionalNumber("objective"),
                fields.optionalNumber("bound"),
                fields.optionalNumber("gap"),
                fields.optionalNumber("seconds").orElse(0),
                ScheduleDocument.read(fields),
                fields.optionalText("foundBy"),
                fields.optionalText("boundBy"),
                fields.<Certificate>object("certificate", CertificateDocument::read),
                fields.optionalText("reason"),
                fields.objects("solvers", ResultDocument::solver),
                fields.objects("history", ResultDocument::improvement),
                fields.texts("warnings")));
  }

  /**
   * Reads a result's file without judging it.
   *
   * @throws InvalidInputException if the file cannot be read, or is no result
   */
  public static Result read(Path file) {
    try {
      return read(JsonFile.readResult(file));
    } catch (FaultsException faults) {
      throw faults.in(file.toString(), Place::path);
    }
  }

  private static Node solver(SolverReport report) {
    return Node.object()
        .put("name", report.name())
        .put("outcome", Words.of(report.outcome()))
        .put("objective", report.objective())
        .put("bound", report.bound())
        .put("seconds", report.seconds())
        .put("reason", report.reason())
        .build();
  }

  private static SolverReport solver(Fields fields) {
    return new SolverReport(
        fields.allowOthers().text("name"),
        fields.choice("outcome", Outcome.class),
        fields.optionalNumber("objective"),
        fields.optionalNumber("bound"),
        fields.optionalNumber("seconds").orElse(0),
        fields.optionalText("reason"));
  }

  private static Node improvement(Improvement step) {
    return Node.object()
        .put("seconds", step.seconds())
        .put("solver", step.solver())
        .put("objective", step.objective())
        .put("bound", step.bound())
        .build();
  }

  private static Improvement improvement(Fields fields) {
    return new Improvement(
        fields.allowOthers().number("seconds"),
        fields.text("solver"),
        fields.optionalNumber("objective"),
        fields.optionalNumber("bound").orElse(0));
  }
}
