package dev.taut.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A table that scrolls sideways where the screen is too narrow for it. */
public final class HtmlTable {
  private final List<Html> headers = new ArrayList<>();
  private final List<Html> cellOpeners = new ArrayList<>();
  private final List<Html> rows = new ArrayList<>();

  /** Adds columns of text. */
  public HtmlTable text(String... names) {
    return columns(Html.EMPTY, names);
  }

  /** Adds columns that line up on the right. */
  public HtmlTable numbers(String... names) {
    return columns(Html.of(" class='number'"), names);
  }

  /**
   * Adds a row.
   *
   * @param cells one per column: {@link Html}, text or a number; an empty optional shows a dash
   */
  public HtmlTable row(Object... cells) {
    if (cells.length != headers.size()) {
      throw new IllegalArgumentException(cells.length + " cells in " + headers.size() + " columns");
    }
    StringBuilder template = new StringBuilder("<tr>");
    Object[] values = new Object[cells.length];
    for (int at = 0; at < cells.length; at++) {
      template.append(cellOpeners.get(at)).append("{}</td>");
      values[at] = unwrap(cells[at]);
    }
    rows.add(Html.of(template.append("</tr>").toString(), values));
    return this;
  }

  public Html html() {
    return Html.of(
        "<div class='scroll' tabindex='0'><table><thead><tr>{}</tr></thead>\n"
            + "<tbody>{}</tbody></table></div>",
        Html.join(headers),
        Html.join(rows));
  }

  private HtmlTable columns(Html attributes, String... names) {
    for (String name : names) {
      headers.add(Html.of("<th scope='col'{}>{}</th>", attributes, name));
      cellOpeners.add(Html.of("<td{}>", attributes));
    }
    return this;
  }

  private static Object unwrap(Object cell) {
    if (cell instanceof OptionalDouble number) {
      return number.isPresent() ? number.getAsDouble() : "–";
    }
    if (cell instanceof Optional<?> value) {
      return value.isPresent() ? value.get() : "–";
    }
    return cell;
  }
}
