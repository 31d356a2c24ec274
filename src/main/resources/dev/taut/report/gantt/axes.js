// The time axis, the rows' names and the deadline.

function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * [1, 2, 5, 10].find((digit) => digit * power >= least * 0.999999);
}

function timeTicks(view, nameOf) {
  const ticksFor = (pixels) => {
    const step = roundStep(pixels / view.pixelsPerTime);
    const first = Math.ceil(view.time / step);
    const count = Math.floor(view.timeAt(view.right) / step) - first + 1;
    return Array.from({ length: count }, (_, at) => Number(((first + at) * step).toPrecision(14)));
  };
  return ticksFor(Math.max(50, ...ticksFor(50).map((time) => widthOf(nameOf(time)) + 20)));
}

// Keeps a centred label inside the chart.
const centredX = (x, text, view) => clamp(x, widthOf(text) / 2, view.right + 8 - widthOf(text) / 2);

function drawAxes({ dates }, layout, view) {
  const nameOf = (time) => (dates.length ? (dates[time] ?? '') : String(time));
  const times = timeTicks(view, nameOf);
  const lines = times.map((time) => `M${view.x(time)} ${view.top}V${view.bottom + 4}`);
  const texts = times
    .filter((time) => centredX(view.x(time), nameOf(time), view) === view.x(time))
    .map((time) => label('time', view.x(time), view.bottom + 17, nameOf(time)));
  const stride = view.rowHeight >= LABEL_HEIGHT ? 1 : roundStep(READABLE_ROW / view.rowHeight);
  const stripes = [];
  for (let row = Math.ceil(view.firstRow / stride) * stride; row <= view.lastRow; row += stride) {
    const y = view.y(row + 0.5);
    if (y < view.top || y > view.bottom) continue;
    const indent = layout.indent ? Math.min(layout.indent(row), view.left / 2) : 0;
    const name = shortened(layout.name(row), view.left - 10 - indent);
    texts.push(layout.indent ? label('row outlined', indent, y + 4, name) : label('row', view.left - 8, y + 4, name));
    if (stride === 1 && row % 2) {
      stripes.push(rectangle({ x: view.left, y: view.y(row), width: view.width, height: view.rowHeight }));
    }
  }
  return [path('stripe', stripes), path('grid', [...lines, `M${view.left} ${view.bottom}H${view.right}`]), ...texts];
}

/** The axis counts working days, so days off are lines: dashed for a holiday. */
function drawDaysOff({ dates }, view) {
  const [short, long] = [[], []];
  for (let day = Math.max(1, Math.ceil(view.time)); day < dates.length && view.x(day) <= view.right; day++) {
    const off = (Date.parse(dates[day]) - Date.parse(dates[day - 1])) / 864e5 - 1;
    const isWeekend = off <= 2 && new Date(dates[day]).getUTCDay() === 1;
    if (off > 0 && view.pixelsPerTime > 1.5) (isWeekend ? short : long).push(`M${view.x(day)} ${view.top}V${view.bottom}`);
  }
  return dates.length ? [path('weekend', short), path('holiday', long)] : [];
}

function drawDeadline({ deadline }, view) {
  if (deadline == null) return [];
  const [x, text] = [view.x(deadline), `deadline ${deadline}`];
  if (x > view.right) return [label('limit beyond', view.right, 14, `${text} →`)];
  if (x < view.left) return [];
  return [path('deadline', [`M${x} ${view.top - 6}V${view.bottom}`]), label('limit', centredX(x, text, view), 14, text)];
}
