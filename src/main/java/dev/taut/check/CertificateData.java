package dev.taut.check;

import dev.taut.api.Certificate;
import dev.taut.document.Node;

/** A certificate with its evidence, whose keys are never "kind", "bound" or "infeasible". */
public record CertificateData(String kind, double bound, Node.Obj evidence) implements Certificate {
  /** The kind that needs no evidence: no objective is below 0. */
  public static final String ZERO = "zero";

  public static CertificateData zero() {
    return new CertificateData(ZERO, 0, Node.object().build());
  }
}
