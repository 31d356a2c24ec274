package dev.taut.report.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.document.Node;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class HtmlTest {
  @Test
  void valuesAreEscapedAndMarkupIsNot() {
    assertEquals(
        "<p title='&#39;&#34;'>&#60;b&#62;&#38;{} <i>0.5</i></p>",
        Html.of("<p title='{}'>{} {}</p>", "'\"", "<b>&{}", Html.of("<i>{}</i>", 0.5)).toString());
  }

  @Test
  void aTemplateMustFitItsValues() {
    assertThrows(IllegalArgumentException.class, () -> Html.of("{}"));
    assertThrows(IllegalArgumentException.class, () -> Html.of("{}", 1, 2));
  }

  @Test
  void dataCannotEndItsElement() {
    assertEquals(
        "<script type='application/json' id='d'>\"\\u003c/script>\\u003c!--\"</script>",
        Html.data("d", Node.of("</script><!--")).toString());
  }

  @Test
  void aTableShowsADashForWhatIsMissing() {
    String table =
        new HtmlTable().text("a").numbers("b").row("<", OptionalDouble.empty()).html().toString();
    assertTrue(table.contains("<tr><td>&#60;</td><td class='number'>–</td></tr>"), table);
  }
}
