// The mouse, touch, the keyboard and the buttons of a chart.

function addControls(chart) {
  const { svg, view } = chart;
  const pixelOf = (event) => {
    const box = svg.getBoundingClientRect();
    return [event.clientX - box.left, event.clientY - box.top];
  };
  const zoom = (factor, place) => {
    view.zoomBy(factor, ...(place ?? zoomCentre(chart)));
    if (!place && chart.chosen) chart.reveal(chart.chosen, chart.chosenRow);
    chart.drawSoon();
  };
  const actions = { in: () => zoom(2), out: () => zoom(0.5), all: () => zoom(0) };
  for (const button of chart.section.querySelectorAll('[data-action]')) {
    button.onclick = actions[button.dataset.action];
  }
  svg.ondblclick = (event) => zoom(2, pixelOf(event));
  svg.addEventListener(
    'wheel',
    (event) => {
      const sideways = Math.abs(event.deltaX) > Math.abs(event.deltaY) && view.zoom > 1;
      if (event.ctrlKey || event.metaKey) {
        zoom(2 ** (-clamp(event.deltaY, -30, 30) / 60), pixelOf(event));
      } else if (sideways) {
        view.place(view.timeAt(view.left + event.deltaX), view.rowAt(view.top), view.left, view.top);
        chart.drawSoon();
      } else {
        return;
      }
      event.preventDefault();
    },
    { passive: false },
  );

  let grip = null;
  const point = (event) => {
    const [x, y] = pixelOf(event);
    const row = Math.floor(view.rowAt(y));
    // A job's whole row stands for it.
    const reach = chart.layout.perJob ? Infinity : 3 / view.pixelsPerTime;
    const inside = y >= view.top && y < view.bottom && (chart.layout.perJob || x >= view.left);
    chart.choose(inside ? chart.nearest(row, view.timeAt(x), reach) : null, row);
  };
  svg.onpointerdown = (event) => {
    const [x, y] = pixelOf(event);
    grip = [view.timeAt(x), view.rowAt(y)];
    svg.setPointerCapture(event.pointerId);
    point(event);
  };
  svg.onpointermove = (event) => {
    if (!grip || view.zoom === 1) return point(event);
    view.place(...grip, ...pixelOf(event));
    chart.drawSoon();
  };
  svg.onpointerup = svg.onpointercancel = () => (grip = null);
  svg.onpointerleave = (event) => event.pointerType === 'mouse' && chart.choose(null);

  const keys = {
    '+': actions.in,
    '=': actions.in,
    '-': actions.out,
    0: actions.all,
    Escape: () => chart.choose(null),
    ArrowLeft: () => stepInTime(chart, -1),
    ArrowRight: () => stepInTime(chart, 1),
    ArrowUp: () => stepInRows(chart, -1),
    ArrowDown: () => stepInRows(chart, 1),
  };
  svg.onkeydown = (event) => {
    if (!keys[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    keys[event.key]();
  };
  svg.parentNode.addEventListener('focusin', () => grip || chart.chosen || stepInTime(chart, 1));
  svg.parentNode.addEventListener('focusout', () => chart.choose(null));
}

// Zooming closes in on the chosen run, or else on one near the middle, never on empty space.
function zoomCentre(chart) {
  const { view, chosen, chosenRow } = chart;
  if (chosen) return [view.nearX((chosen.start + chosen.end) / 2), view.y(chosenRow + 0.5)];
  if (!chart.layout.perJob) return [];
  const row = Math.floor((view.firstRow + view.lastRow) / 2);
  return [view.nearX(chart.schedule.jobs[row - 1].runs[0].start), view.y(row + 0.5)];
}

// Goes to the next run: along the chosen machine, or to the next start in a chart by job.
function stepInTime(chart, direction) {
  const { chosen, layout, view } = chart;
  const { runs } = chart.schedule;
  const row = chosen && !layout.perJob ? chart.chosenRow : undefined;
  const fits = (run) =>
    row ? holdsRow(layout.blocks(run), row) : layout.blocks(run).length > 0 && run.end >= (chosen ? -Infinity : view.time);
  const step = chosen ? direction : 1;
  for (let at = chosen ? chosen.index + step : 0; runs[at]; at += step) {
    if (fits(runs[at])) return chart.reveal(runs[at], row);
  }
}

// Goes to the nearest run in the next row that has another one.
function stepInRows(chart, direction) {
  const { chosen, layout } = chart;
  if (!chosen) return stepInTime(chart, 1);
  for (let row = chart.chosenRow + direction; row >= 1 && row <= layout.rows; row += direction) {
    if (holdsRow(layout.blocks(chosen), row)) continue;
    const run = chart.nearest(row, (chosen.start + chosen.end) / 2, Infinity);
    if (run) return chart.reveal(run, row);
  }
}
