package dev.taut.compare.folder;

import dev.taut.api.InvalidInputException;
import dev.taut.api.Status;
import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import dev.taut.document.Words;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Collectors;

/** A finished run as JSON. Unknown keys are let through, so that later releases may add some. */
final class RecordDocument {
  private RecordDocument() {}

  static Node.Obj write(FinishedRun run) {
    Subject subject = run.key().subject();
    Figures figures = run.figures();
    ObjBuilder settings = Node.object();
    run.key().contender().settings().forEach(settings::put);
    return Node.object()
        .put("file", subject.path())
        .put("options", subject.options())
        .put("problem", subject.problem())
        .put("jobs", subject.jobs())
        .put("fingerprint", subject.fingerprint())
        .put("solver", run.key().contender().solver())
        .put("settings", settings.build())
        .put("seed", Long.toString(run.key().seed()))
        .put("ending", Words.of(figures.ending()))
        .put("status", Words.of(figures.status()))
        .put("proof", figures.proof().map(Words::of))
        .put("objective", figures.objective())
        .put("bound", figures.bound())
        .put("seconds", figures.seconds())
        .put("trouble", figures.trouble())
        .put("trail", Node.list(figures.trail(), RecordDocument::step))
        .put("software", run.platform().software())
        .put("hardware", run.platform().hardware())
        .put("host", run.platform().host())
        .put("endedAt", run.endedAt().toString())
        .put("resultBytes", (double) run.resultBytes())
        .build();
  }

  /**
   * Reads a record.
   *
   * @throws InvalidInputException if it is damaged
   */
  static FinishedRun read(Node document) {
    Fields fields = Fields.of(document).allowOthers();
    try {
      FinishedRun run =
          new FinishedRun(
              key(fields),
              figures(fields),
              new Platform(fields.text("software"), fields.text("hardware"), fields.text("host")),
              Instant.parse(fields.text("endedAt")),
              (long) fields.number("resultBytes"));
      return fields.build(() -> run);
    } catch (DateTimeException | NumberFormatException damaged) {
      throw new InvalidInputException(String.valueOf(damaged.getMessage()));
    }
  }

  private static Node step(Figures.Step step) {
    return Node.object().put("seconds", step.seconds()).put("objective", step.objective()).build();
  }

  private static RunKey key(Fields fields) {
    Map<String, String> settings =
        fields
            .object(
                "settings",
                given -> given.keys().stream().collect(Collectors.toMap(name -> name, given::text)))
            .orElse(Map.of());
    return new RunKey(
        new Subject(
            fields.text("file"),
            fields.text("options"),
            fields.text("problem"),
            fields.whole("jobs"),
            fields.text("fingerprint")),
        new Contender(fields.text("solver"), settings),
        Long.parseLong(fields.text("seed")));
  }

  private static Figures figures(Fields fields) {
    return new Figures(
        fields.choice("ending", Ending.class),
        fields.choice("status", Status.class),
        fields.optionalChoice("proof", Proof.class),
        fields.optionalNumber("objective"),
        fields.optionalNumber("bound"),
        fields.number("seconds"),
        fields.text("trouble"),
        fields.objects(
            "trail",
            step ->
                new Figures.Step(step.allowOthers().number("seconds"), step.number("objective"))));
  }
}
