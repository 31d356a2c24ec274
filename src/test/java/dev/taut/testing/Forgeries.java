package dev.taut.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.Result;
import dev.taut.check.CertificateData;
import dev.taut.document.json.JsonReader;
import dev.taut.document.json.JsonWriter;
import dev.taut.io.result.CertificateDocument;
import dev.taut.io.result.ResultDocument;
import dev.taut.problem.Posed;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Edits the certificate in a result's text, to claim what is not so. */
public final class Forgeries {
  private static final Pattern NUMBER = Pattern.compile("(?<=[ \\[,:])-?\\d[\\d.eE+-]*");
  private static final List<String> ODD =
      List.of("0", "-1", "1", "2.5", "1e-300", "1e18", "-1e18", "1e308", "null", "\"7\"", "[]");

  private Forgeries() {}

  /**
   * Asserts that verify rejects honest evidence for a claim that is false, as it stands and with
   * any one of its numbers changed.
   *
   * @param claim the certificate's false field, such as {@code "bound": 12}
   */
  public static void assertRejected(Posed<?> posed, CertificateData honest, String claim) {
    String evidence =
        JsonWriter.line(CertificateDocument.write(honest))
            .replaceFirst(", (\"bound\": [^,}]*|\"infeasible\": true)", "")
            .substring(1);
    List<String> variants = new ArrayList<>(List.of(evidence));
    for (MatchResult number : NUMBER.matcher(evidence).results().limit(12).toList()) {
      for (String odd : ODD) {
        variants.add(
            evidence.substring(0, number.start()) + odd + evidence.substring(number.end()));
      }
    }
    for (String variant : variants) {
      String text = "{\"status\": \"unknown\", \"certificate\": {" + claim + ", " + variant + "}";
      Result forged = ResultDocument.read(JsonReader.parse("forged", text));
      String finding = posed.verify(forged).findings().get(0);
      assertTrue(finding.startsWith("The result is wrong: its certificate"), text + finding);
    }
  }
}
