package dev.taut.portfolio.child;

import dev.taut.check.CertificateData;
import dev.taut.check.Solution;
import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import dev.taut.io.result.CertificateDocument;
import dev.taut.io.result.ScheduleDocument;
import dev.taut.problem.Posed;
import dev.taut.solver.Context;
import dev.taut.solver.Parameters;
import java.util.Optional;

/** All that a child must know to run one solver. */
record ChildTask(
    String problemClass,
    Node instance,
    String solver,
    int threads,
    long seed,
    long deadlineMillis,
    Parameters parameters,
    Optional<Solution> hint,
    double bound,
    Optional<CertificateData> proof) {
  /** The child's limit lies this much before the race's, so that its answer arrives in time. */
  private static final double MARGIN_SECONDS = 0.15;

  static ChildTask of(Posed<?> posed, String solver, Context context) {
    long deadline =
        System.currentTimeMillis() + (long) (1000 * (context.secondsLeft() - MARGIN_SECONDS));
    return new ChildTask(
        posed.problem().getClass().getName(),
        posed.document(),
        solver,
        context.workers(),
        context.seed(),
        deadline,
        context.parameters(),
        context.bestSolution(),
        context.bestBound(),
        context.certificate());
  }

  Node document() {
    ObjBuilder numbers = Node.object();
    parameters.numbers().forEach(numbers::put);
    ObjBuilder texts = Node.object();
    parameters.texts().forEach(texts::put);
    ObjBuilder task =
        Node.object()
            .put("problemClass", problemClass)
            .put("instance", instance)
            .put("solver", solver)
            .put("threads", threads)
            .put("seed", Long.toString(seed))
            .put("deadline", Long.toString(deadlineMillis))
            .put("numbers", numbers.build())
            .put("texts", texts.build())
            .put("bound", Math.min(bound, Double.MAX_VALUE));
    hint.ifPresent(schedule -> ScheduleDocument.write(schedule, true, task));
    proof.ifPresent(best -> task.put("certificate", CertificateDocument.write(best)));
    return task.build();
  }

  static ChildTask read(Node document) {
    Fields task = Fields.of(document).allowOthers();
    return task.build(
        () ->
            new ChildTask(
                task.text("problemClass"),
                task.required("instance").orElseThrow(),
                task.text("solver"),
                task.whole("threads"),
                Long.parseLong(task.text("seed")),
                Long.parseLong(task.text("deadline")),
                new Parameters(
                    task.entries("numbers", Fields::number), task.entries("texts", Fields::text)),
                ScheduleDocument.read(task),
                task.number("bound"),
                task.object("certificate", CertificateDocument::read)));
  }
}
