package dev.taut.report.gantt;

import dev.taut.api.Schedule;
import dev.taut.document.Numbers;
import dev.taut.problem.Backdrop;
import dev.taut.report.html.Html;
import dev.taut.report.html.Page;
import java.util.List;

/** The sections of a page that show a schedule. */
public final class Gantt {
  /** Enough for some 300,000 runs, in a page of about 20 MB. */
  private static final int ROOM = 2_700_000;

  private static final List<String> SCRIPTS =
      List.of(
          "model.js",
          "facts.js",
          "viewport.js",
          "bars.js",
          "marks.js",
          "axes.js",
          "legend.js",
          "chart.js",
          "controls.js",
          "table.js",
          "start.js");

  private static final String CHART =
      """
      <section class='gantt' id='{}' hidden><h2>{}</h2>
      <div class='tools screen-only'>
      <button data-action='in' aria-label='Zoom in'>+</button>
      <button data-action='out' aria-label='Zoom out'>−</button>
      <button data-action='all'>Show all</button>
      <span class='note'>Point at a bar, or use the arrow keys. Ctrl + wheel zooms; drag to move.</span>
      </div>
      <figure><div class='stage'><svg tabindex='0' role='application' aria-label='{}'></svg>
      <div class='tip screen-only' role='status' hidden></div></div>
      <ul class='legend'></ul></figure></section>\
      """;

  private static final String SHARED =
      """
      <noscript><p class='warning'>The schedule's charts and table need JavaScript.</p></noscript>
      <svg class='definitions' aria-hidden='true'><pattern id='hatch' width='4' height='4' \
      patternUnits='userSpaceOnUse' patternTransform='rotate(45)'><rect width='1.3' height='4'/>\
      </pattern></svg>\
      """;

  private static final String TABLE =
      """
      <section id='runs' hidden><h2>The schedule as a table</h2>
      <div class='tools'>
      <input class='screen-only' type='search' placeholder='Find a job' aria-label='Find a job'>
      <button class='screen-only' data-pages='-1'>Previous</button>
      <button class='screen-only' data-pages='1'>Next</button>
      <span class='note' role='status'></span>
      </div>
      <div class='scroll'><table><thead></thead><tbody></tbody></table></div></section>\
      """;

  private Gantt() {}

  /** Adds the charts. The one with a row per job shows only where it has more to tell. */
  public static void addCharts(Page page, Schedule schedule, Backdrop backdrop, Labels labels) {
    addCharts(page, schedule, backdrop, labels, ROOM);
  }

  static void addCharts(Page page, Schedule schedule, Backdrop backdrop, Labels labels, int room) {
    GanttData data = new GanttData(schedule, backdrop, labels, room);
    int shown = data.runs().size();
    if (shown < schedule.runs().size()) {
      page.add(
          Html.warning(
              "This page holds the first %s of %s runs, which start by time %s. For all of them, use --output FILE.csv."
                  .formatted(
                      shown,
                      schedule.runs().size(),
                      Numbers.brief(data.runs().get(shown - 1).start()))));
    }
    page.style(Gantt.class, "gantt.css").add(Html.of(SHARED));
    page.add(chart("by-machine", "Schedule by machine")).add(chart("by-job", "Schedule by job"));
    page.add(Html.data("schedule", data.document()));
    SCRIPTS.forEach(name -> page.script(Gantt.class, name));
  }

  /** Adds the table, which a page with the charts must have. */
  public static void addTable(Page page) {
    page.add(Html.of(TABLE));
  }

  private static Html chart(String id, String heading) {
    return Html.of(CHART, id, heading, heading + ". The arrow keys move from job to job.");
  }
}
