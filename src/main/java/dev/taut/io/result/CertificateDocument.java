package dev.taut.io.result;

import dev.taut.check.CertificateData;
import dev.taut.document.Fields;
import dev.taut.document.Node;
import dev.taut.document.ObjBuilder;
import java.util.Optional;
import java.util.Set;

/** The {@code certificate} field of a result: its kind, what it proves, then the evidence. */
public final class CertificateDocument {
  private static final Set<String> OWN_KEYS = Set.of("kind", "bound", "infeasible");

  private CertificateDocument() {}

  public static Node.Obj write(CertificateData proof) {
    ObjBuilder document = Node.object().put("kind", proof.kind());
    if (Double.isFinite(proof.bound())) {
      document.put("bound", proof.bound());
    } else {
      document.put("infeasible", Node.Word.TRUE);
    }
    Node.Obj evidence = proof.evidence();
    for (int at = 0; at < evidence.keys().size(); at++) {
      document.put(evidence.keys().get(at), evidence.values().get(at));
    }
    return document.build();
  }

  public static CertificateData read(Fields document) {
    ObjBuilder evidence = Node.object();
    for (String key : document.allowOthers().keys()) {
      if (!OWN_KEYS.contains(key)) {
        document.node(key).ifPresent(value -> evidence.put(key, value));
      }
    }
    boolean infeasible = document.node("infeasible").equals(Optional.of(Node.Word.TRUE));
    return new CertificateData(
        document.text("kind"),
        infeasible ? Double.POSITIVE_INFINITY : document.number("bound"),
        evidence.build());
  }
}
