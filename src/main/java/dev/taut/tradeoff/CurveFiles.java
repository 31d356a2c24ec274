package dev.taut.tradeoff;

import dev.taut.document.Node;
import dev.taut.document.Numbers;
import dev.taut.document.ObjBuilder;
import dev.taut.document.Words;
import java.io.IOException;
import java.io.Writer;
import java.util.OptionalDouble;

/** A curve as JSON and as CSV. */
public final class CurveFiles {
  private CurveFiles() {}

  public static Node.Obj document(String problem, Curve curve) {
    ObjBuilder document = Node.object().put("format", 1).put("problem", problem);
    document.put("points", Node.list(curve.points(), point -> point(curve, point)));
    curve
        .shortest()
        .ifPresent(
            shortest ->
                document.put(
                    "shortest",
                    Node.object()
                        .put(curve.axis(), shortest.met())
                        .put("bound", shortest.bound())
                        .build()));
    return document.build();
  }

  /** Writes a row per point. No cell holds a user's text, so none needs quotes. */
  public static void writeCsv(Curve curve, Writer out) throws IOException {
    out.write(curve.axis() + ",status,objective,bound,gap\n");
    for (Curve.Point point : curve.points()) {
      out.write(
          String.join(
                  ",",
                  Numbers.exact(point.value()),
                  Words.of(point.status()),
                  cell(point.objective()),
                  Numbers.exact(point.bound()),
                  cell(point.gap()))
              + "\n");
    }
  }

  private static Node point(Curve curve, Curve.Point point) {
    return Node.object()
        .put(curve.axis(), point.value())
        .put("status", Words.of(point.status()))
        .put("objective", point.objective())
        .put("bound", point.bound())
        .put("gap", point.gap())
        .build();
  }

  private static String cell(OptionalDouble number) {
    return number.isPresent() ? Numbers.exact(number.getAsDouble()) : "";
  }
}
